export class Queue {
  /** @param {string} name */
  constructor(name, size) {
    this.name = name;
    this.size = size;
    /** @type {string[]} */
    this.jobs = [];
    this.last = null;
    this.add = this.add.bind(this);
  }

  add(job) {
    this.jobs.push(job);
    this.last = Date.now();
  }
}

export class QueueError extends Error {
  constructor() {
    super("full");
    this.name = "QueueError";
    this.code = 1;
  }
}

new Queue("mail", 3).add("welcome");
