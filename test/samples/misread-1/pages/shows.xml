<rss version="2.0"><channel><title>Town</title>
<item><guid>show-2</guid><title>The &lt;dialog&gt; element isn&amp;#8217;t hard</title><enclosure url="http://news.test/2.jpg" type="image/jpeg" length="1"/><enclosure url="http://news.test/2.mp3" type="audio/mpeg" length="9"/><pubDate>Tue, 03 Mar 2026 09:00:00 MET</pubDate></item>
<item><guid>show-1</guid><title>Pilot</title><pubDate>Mon, 02 Mar 2026 09:00:00 GMT</pubDate></item>
</channel></rss>
