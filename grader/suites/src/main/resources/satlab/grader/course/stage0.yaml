title: Warm-up
elective: true
files:
  satlab.warmup.Warmup:
    module: formula
    suite: satlab.suites.stage0.WarmupTest
