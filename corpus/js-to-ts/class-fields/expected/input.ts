export class Queue {
  name: string;
  size: number;
  jobs: string[];
  last: number | null;

  constructor(name: string, size: number) {
    this.name = name;
    this.size = size;
    this.jobs = [];
    this.last = null;
    this.add = this.add.bind(this);
  }

  add(job: string) {
    this.jobs.push(job);
    this.last = Date.now();
  }
}

export class QueueError extends Error {
  declare code: number;

  constructor() {
    super("full");
    this.name = "QueueError";
    this.code = 1;
  }
}

new Queue("mail", 3).add("welcome");
