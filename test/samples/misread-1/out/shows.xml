<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:media="http://search.yahoo.com/mrss/">
  <channel>
    <title>shows</title>
    <link>http://news.test/shows.xml</link>
    <description>http://news.test/shows.xml</description>
    <generator>Gleaner</generator>
    <lastBuildDate>Tue, 03 Mar 2026 09:00:00 GMT</lastBuildDate>
    <item>
      <title>The element isn’t hard</title>
      <description>&lt;p&gt;&lt;img src=&quot;http://news.test/2.jpg&quot; alt=&quot;&quot;&gt;&lt;/p&gt;</description>
      <guid isPermaLink="false">urn:gleaner:shows:13uaixl0kzi9or</guid>
      <pubDate>Tue, 03 Mar 2026 09:00:00 GMT</pubDate>
      <media:thumbnail url="http://news.test/2.jpg"/>
      <enclosure url="http://news.test/2.jpg" type="image/jpeg" length="1"/>
    </item>
    <item>
      <title>Pilot</title>
      <guid isPermaLink="false">urn:gleaner:shows:1yfdrip00zacvn</guid>
      <pubDate>Mon, 02 Mar 2026 09:00:00 GMT</pubDate>
    </item>
  </channel>
</rss>
