/** What decides which elements are a list's rows, and which list is the page's own. Lengths are in characters. */
export const WEIGHTS = {
  /** Which list is proposed first. Its score is the product of its size, its titles and the factors. */
  ranking: {
    factors: {
      inMargin: 0.15,
      hidden: 0.3,
      recommended: 0.4,
      inDialog: 0.1,
      inMain: 1.5,
      declared: 3,
      menu: 0.25,
      sections: 0.15,
      coarse: 0.02,
      inProse: 0.25,
      paragraphs: 0.4,
      posts: 2,
      dated: 1.5,
      picture: 1.3,
      linkless: 0.4,
      topicLinks: 0.02,
      bullets: 0.4,
      releases: 6,
      inRelease: 0.05,
    },
    /** Beyond these, more makes a list no likelier. */
    full: { rows: 30, text: 300, parts: 20, title: 60 },
    /** The least that titles count for, however poor. */
    minTitleScore: 0.5,
    /** An item that is nothing but this many links is a menu's branch. */
    menuLinks: 5,
    /** A short title over this many headlines is a section's name. */
    sectionStories: 3,
    /** For a text that is neither a link nor a heading to start a search. */
    shortestSeed: 25,
  },

  releases: { fewest: 3, longestDate: 40, mostLinked: 0.25 },

  /** How alike the paths to the titles of a comment and of a reply must be. */
  threads: { minFit: 0.9 },

  /** What a click means. */
  click: {
    longestDate: 40,
    /** Separators, such as a dash between a link and its date, do not make their parent a text. */
    separatorLength: 3,
    /** How much better another text must look to be the title instead of a clicked date or price. */
    clearlyBetter: 1,
    levelsToALink: 6,
    /** How many times the score of the list nearest to a picture or padding another list must have. */
    nearestList: 2,
    /** A list this short may be a hero and its neighbours. */
    shortList: 3,
  },

  /** What several clicks mean together. */
  clicks: {
    /** Items less alike than this get fields of their own. */
    sameTemplate: 0.6,
  },

  /** Which ancestor of a title is its item. */
  level: {
    /** How much more a title must be like its cousins than like its siblings for those to be other columns. */
    columnContrast: 0.12,
    contrastInLine: 0.04,
    /** More siblings than this are a list, even if all have the same link. */
    maxParts: 5,
  },

  /** Which of an item's siblings are items. */
  peers: {
    /** For the mean of how alike two siblings are as a whole and on the way to their titles. */
    minPeerSimilarity: 0.66,
    maxTemplates: 3,
    /** How much more alike every second or third sibling must be than neighbours are, for those to be one item's rows. */
    alternationContrast: 0.15,
  },

  /** Whether what follows an item belongs to it. */
  siblings: {
    /** With content after fewer of the items than this, it is headings and adverts between them. */
    minFilledGaps: 0.7,
    sameRole: 0.7,
  },

  /** Which other containers continue the list. */
  containers: {
    /** Containers whose paths are this alike are rows or sections of one template. */
    samePlace: 0.85,
    shapeInSamePlace: 0.7,
    shapeElsewhere: 0.8,
    /** With fewer tags and classes than this, two items may be alike by chance. */
    distinctiveShape: 8,
    /** How many levels apart differently named containers may be. */
    nearby: 3,
    maxLinkDrift: 0.3,
    decisiveLinkSimilarity: 0.95,
    minLengthSimilarity: 0.5,
    minTitleFit: 0.75,
  },

  /** Whether a lead story above the list belongs to it. */
  hero: {
    /** How many levels above the items a hero may stand. */
    levels: 4,
    minLinkSimilarity: 0.9,
    /** In characters. Without a picture or this much text beside it, a heading is the list's own. */
    shortestTeaser: 50,
    minList: 3,
  },

  /** Which rows are too unlike the rest to be items. */
  outliers: {
    signsDespiteLink: 4,
    /** With fewer others to compare it with, no item is odd. */
    minOthers: 4,
    minLinkAffinity: 0.8,
    /** With this share of its links on one host, a list is that site's own. */
    oneHost: 0.75,
    minShareOfParts: 0.6,
    maxAtEachEnd: 2,
  },

  /** Which texts can set items apart. */
  labels: {
    longestStatus: 12,
  },

  /** Which box of the fetched page is the one that was clicked. */
  fetched: {
    /** Without the same text, a box must stand in nearly the same place. */
    samePlace: 0.9,
  },

  /** What may set one kind of item apart, each with how telling it is. */
  reject: { advert: 6, place: 5, ownClass: 4, container: 3, part: 2, link: 1, state: 0.5 },
};
