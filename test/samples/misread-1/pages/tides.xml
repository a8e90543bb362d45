<rss version="2.0"><channel><title>Town</title>
<item><title>High water</title><link>http://news.test/tides</link><pubDate>03 Mar 2026 09:00:00 MET</pubDate></item>
<item><title>High water</title><link>http://news.test/tides</link><pubDate>02 Mar 2026 09:00:00 MET</pubDate></item>
</channel></rss>
