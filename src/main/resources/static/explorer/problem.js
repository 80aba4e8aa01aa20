/** An error that the user is to see: from the service, from the way there, or in the form. */
export class Problem extends Error {
  /** @param {{detail: string, code?: string, field?: string, position?: number}} problem */
  constructor({detail, code, field, position}) {
    super(detail);
    this.code = code;
    this.field = field;
    this.position = position;
  }
}

/** Text that can be read in more than one way. `options` holds the label of each answer. */
export class Question extends Problem {
  /** @param {string} key @param {string} detail @param {Texts} options */
  constructor(key, detail, options) {
    super({detail, field: 'data'});
    this.key = key;
    this.options = options;
  }
}
