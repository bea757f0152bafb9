title: CNF basics
files:
  satlab.formula.Formula:
    module: formula
    suite: satlab.suites.stage1.FormulaTest
