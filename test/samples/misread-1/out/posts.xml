<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:media="http://search.yahoo.com/mrss/">
  <channel>
    <title>posts</title>
    <link>http://news.test/posts.xml</link>
    <description>http://news.test/posts.xml</description>
    <generator>Gleaner</generator>
    <lastBuildDate>Tue, 03 Mar 2026 09:00:00 GMT</lastBuildDate>
    <item>
      <title>Ferry fares rise</title>
      <description>From May.</description>
      <guid isPermaLink="false">urn:gleaner:posts:0ypgpf40i93cn9</guid>
      <pubDate>Tue, 03 Mar 2026 09:00:00 GMT</pubDate>
    </item>
  </channel>
</rss>
