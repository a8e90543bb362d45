<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:media="http://search.yahoo.com/mrss/">
  <channel>
    <title>notices</title>
    <link>http://news.test/notices.html</link>
    <description>http://news.test/notices.html</description>
    <generator>Gleaner</generator>
    <lastBuildDate>Thu, 24 Dec 2026 12:17:24 GMT</lastBuildDate>
    <item>
      <title>The mayor&#39;s walk</title>
      <link>http://news.test/n/walk</link>
      <guid isPermaLink="false">urn:gleaner:notices:0guvfth1pgzl6n</guid>
      <pubDate>Thu, 24 Dec 2026 12:17:24 GMT</pubDate>
    </item>
  </channel>
</rss>
