#!/usr/bin/env node
const args = process.argv.slice(2);

if (args.length === 1 && (args[0] === '--version' || args[0] === '-V')) {
  console.log('1.0.0');
} else {
  const { runCli } = await import('./bundle/index.js');
  await runCli(args);
}
