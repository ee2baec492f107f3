// Loaded before the command, it makes standard error a terminal, and lets a second pass at each look at the clock.
process.stderr.isTTY = true
let now = 0
performance.now = () => {
  now += 1000
  return now
}
