title: Elimination, unit clauses and pure literals
files:
  satlab.extended.ExtendedFormula:
    module: extended-formula
    suite: satlab.suites.stage2.ExtendedFormulaTest
    helpers: [process]
