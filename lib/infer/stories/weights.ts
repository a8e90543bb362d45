/** What decides which links are a front page's stories, and whether a click means all of them. */
export const WEIGHTS = {
  /** Added up. Above zero, a click takes all the stories rather than its own section. */
  wholePage: {
    base: -1,
    outside: 3.5,
    leadBefore: 1,
    sameDesign: 2,
    paged: -1.5,
    lostRows: -4,
    inMargin: -6,
    prices: -4,
    table: -4,
    shortTitles: -4,
    otherTitle: -4,
  },
  /** How much of a story a link counts for if it has neither heading nor picture, or is in a carousel. */
  prominence: { bare: 0.4, carousel: 0.4 },
  /** With a smaller share of full headlines, a page is a directory. */
  minHeadlines: 0.6,

  /** A form of address is the stories' if this many marked headlines have it, in whatever design. */
  fewestOfNewForm: 3,
  /** In the clicked list, a form of address or a host with a smaller share than this is an advert's. */
  minShareOfSection: 0.25,
  /** The share of the clicked list that must be stories for the page to have a stream. */
  minShareKept: 0.6,

  /** The share of the stories that must have a price, or more to say than a summary, for the rule to read it. */
  minShareWithExtra: 0.25,

  /** A block with more than this share of the stories is no sidebar, whatever it is called. */
  mostInSideBlock: 0.5,
  /** A name that more than this share of the stories have is not what a rejected one was rejected for. */
  mostOfKind: 0.35,
  /** A `header` this near the root is the site's. */
  deepestMasthead: 5,
  /** In characters, for the heading of a block. */
  longestBlockHeading: 40,
  /** The most that a name may cost, as selectors count it, to leave out a block or a kind of card. */
  maxCost: { block: 9, kind: 4.5 },
};
