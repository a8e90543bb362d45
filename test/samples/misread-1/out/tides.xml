<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:media="http://search.yahoo.com/mrss/">
  <channel>
    <title>tides</title>
    <link>http://news.test/tides.xml</link>
    <description>http://news.test/tides.xml</description>
    <generator>Gleaner</generator>
    <lastBuildDate>Tue, 03 Mar 2026 09:00:00 GMT</lastBuildDate>
    <item>
      <title>High water</title>
      <link>http://news.test/tides</link>
      <guid isPermaLink="false">urn:gleaner:tides:0ec2ufv0ugjmz9</guid>
      <pubDate>Tue, 03 Mar 2026 09:00:00 GMT</pubDate>
    </item>
    <item>
      <title>High water</title>
      <link>http://news.test/tides</link>
      <guid isPermaLink="false">urn:gleaner:tides:17zqmfw1t8wxhy</guid>
      <pubDate>Mon, 02 Mar 2026 09:00:00 GMT</pubDate>
    </item>
  </channel>
</rss>
