<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://fernhill.example/</loc></url>
  <url><loc>https://fernhill.example/seeds/</loc></url>
  <url><loc>https://fernhill.example/delivery/</loc></url>
  <url><loc>https://fernhill.example/guides/</loc></url>
  <url><loc>https://fernhill.example/guides/tomatoes/</loc></url>
  <url><loc>https://fernhill.example/guides/basil/</loc></url>
  <url><loc>https://fernhill.example/guides/beans/</loc></url>
</urlset>
