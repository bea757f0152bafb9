title: DPLL with an undo trail
elective: true
files:
  satlab.dpll.Trail:
    module: solver
    suite: satlab.suites.stage5.TrailTest
    exercises:
      trail: {methods: [push, checkpoint, revert]}
  satlab.dpll.VarSet:
    module: solver
    suite: satlab.suites.stage5.VarSetTest
    exercises:
      varSet: {methods: [contains, add, remove, pick]}
  satlab.dpll.SortedLists:
    module: solver
    suite: satlab.suites.stage5.SortedListsTest
  satlab.dpll.ClauseStore:
    module: solver
    suite: satlab.suites.stage5.ClauseStoreTest
    exercises:
      clauseStore: {methods: [add, size, get, occurrences]}
  satlab.dpll.Dpll:
    module: solver
    suite: satlab.suites.stage5.DpllTest
