<feed xmlns="http://www.w3.org/2005/Atom"><title>Town</title>
<entry><id>urn:post:3</id><title>Ferry fares rise</title><updated>2026-03-03T09:00:00Z</updated><content type="html">From May.</content></entry>
<entry><id>urn:post:2</id><title>Harbour works</title><updated>2026-03-02T09:00:00Z</updated><content type="html">The ferry moves to the east quay.</content></entry>
<entry><id>urn:post:1</id><title>Market day</title><updated>2026-03-01T09:00:00Z</updated><content type="html">Stalls open early.</content></entry>
</feed>
