/** What decides which part of a row is which field. Lengths are in characters. */
export const WEIGHTS = {
  /** A field that fewer of the rows have is left to the user. */
  minCoverage: 0.3,
  /** How many elements, from a part outwards, lend it their names. */
  wrapperLevels: 3,

  title: {
    /** Added up for one element, whatever the other rows have in its place. */
    sum: {
      length: 2,
      heading: 2,
      linked: 1.5,
      named: 1.5,
      otherName: -1.5,
      paragraph: -2,
      address: -2,
      wrapper: -0.2,
      generic: -2,
      bullet: -1.5,
      version: 2,
    },
    /** Added up for a slot, then multiplied by its coverage and the variety of its texts. */
    slotSum: { looks: 1, mainLink: 0.5, pictured: 1, ownLinks: 0.5, late: -1 },
    slotFactors: { repeated: 0.5, runsOn: 0.5 },
    fullLength: 25,
    longest: 200,
    /** A character of Chinese or Japanese says as much as this many letters. */
    ideograph: 2.5,
    /** A date or a number with more letters than this says enough by itself. */
    mostLettersOfBare: 12,
    /** For the text that completes such a title. `constant` is the factor for words that every row has. */
    detail: { minCoverage: 0.6, longest: 120, constant: 0.25 },
  },

  /** Which text of a post is its message. */
  posts: {
    longestName: 40,
    minCoverage: 0.8,
    shortestMessage: 30,
    /** The share of the longest part's text that a part within it must have to be the message. */
    shareOfMessage: 0.85,
  },

  link: {
    /** Added up, then multiplied by the factors, the coverage and the variety of the addresses. */
    sum: { base: 1, repeated: 0.25, namesTitle: 1, readMore: 0.6, permalink: 0.4 },
    factors: { sideName: 0.5, sideAddress: 0.25, blank: 0.8 },
    minScore: 0.3,
    /** In letters: addresses cut long titles short. */
    titleStart: 12,
    /** In a title longer than this, a link with less than half of the text is only mentioned. */
    longestWithMinorLink: 100,
  },

  date: {
    /** Added up, then multiplied by the coverage. */
    sum: {
      base: 2.5,
      stamp: 1.5,
      named: 1,
      year: 0.5,
      varies: 0.5,
      otherDate: -1,
      hidden: -0.2,
      clockAlone: -2,
      length: -1,
    },
    shortest: 4,
    /** A longer text is prose that mentions a date. */
    longest: 100,
    longestSplit: 30,
    longestHeading: 50,
    minShareRead: 0.6,
    /** Titles and prose mention other dates too, so nearly all must have one. */
    minShareInText: 0.85,
    /** How far above a row its group's heading may be. */
    groupLevels: 4,
  },

  image: {
    /** Multiplied by the coverage and the variety of the addresses. */
    factors: { leadsToItem: 1.5, decoration: 0 },
    /** One picture for many items is an icon, whatever it is called. */
    minVariety: 0.5,
  },

  summary: {
    /** Added up, then multiplied by the factors and the coverage. */
    sum: { length: 1, named: 1, paragraph: 0.3 },
    factors: { tooShort: 0, otherName: 0, byline: 0, boilerplate: 0, listOfNames: 0, hidden: 0.5 },
    shortest: 35,
    fullLength: 150,
    /** The share of capitalised words that makes a text a list of names. */
    mostCapitals: 0.62,
  },

  author: {
    /** Added up, then multiplied by the factors and the coverage. */
    sum: { base: 1, profileLink: 1, named: 0.5, innermost: 1, varies: 1 },
    factors: { unmarked: 0, notNames: 0, tool: 0, lastReply: 0.5 },
    longest: 60,
  },

  price: {
    /** Multiplied by the coverage. */
    factors: { named: 2, length: 0.75, severalAmounts: 0.5, former: 1 / 6, withoutCents: 1 / 6 },
    longest: 30,
    /** The share of the usual score that a price in another place must reach. */
    leeway: 1 / 3,
  },

  /** The most that a selector may cost if all it does is tidy a field. */
  maxRemovalCost: 12,
};
