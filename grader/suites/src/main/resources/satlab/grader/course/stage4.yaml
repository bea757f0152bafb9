title: Formulas of any shape
elective: true
files:
  satlab.logic.Logic:
    module: formula
    suite: satlab.suites.stage4.LogicTest
  satlab.logic.Tseitin:
    module: formula
    suite: satlab.suites.stage4.TseitinTest
