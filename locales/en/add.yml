add:
  title: Add by address
  address: Address of a page or a feed
  follow: Follow
