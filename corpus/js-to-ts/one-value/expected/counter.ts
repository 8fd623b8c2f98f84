function counter() {
  return counter.start;
}

export default counter;
counter.start = 1;
