@import java.util.List
@import satlab.formats.Text
@import satlab.grader.mark.Report
@import satlab.grader.questions.Question
@import satlab.grader.questions.Questions
@param Report report
@param String id
@param List<Question> questions
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Oral check: ${Text.printable(report.submission())}</title>
<style>
@page { margin: 12mm; }
body { font: 15px/1.35 system-ui, sans-serif; max-width: 62em; margin: 1em auto; padding: 0 1em; color: #111; background: #fff; overflow-wrap: anywhere; }
h1 { font-size: 1.3em; margin: 0; }
h2 { font-size: 1.05em; margin: .7em 0 .15em; }
small { font-weight: normal; color: #555; }
p, ol { margin: .15em 0; }
ol { padding-left: 1.7em; }
code, table { font-family: ui-monospace, Consolas, "DejaVu Sans Mono", monospace; font-size: .9em; }
code { background: #f1f1f1; }
table { width: 100%; border-collapse: collapse; border-left: 2px solid #999; font-size: .82em; line-height: 1.2; }
td { padding: 0; white-space: pre-wrap; vertical-align: top; }
td:first-child { width: 6ch; padding-right: 1ch; text-align: right; white-space: pre; color: #555; }
.REMOVED { background: #fde7e7; }
.ADDED { background: #e1f5e1; font-weight: bold; }
section, footer { break-inside: avoid; }
footer { margin-top: 1.5em; border-top: 2px dashed #555; }
footer > ol > li { margin-bottom: .3em; }
@media screen { footer { margin-top: 60vh; } }
@media print {
  body { font-size: 9pt; max-width: none; margin: 0; padding: 0; }
  /* The answers never share the first page, which the student sees. */
  main { min-height: 100vh; }
}
</style>
</head>
<body>
<main>
<h1>Oral check: ${Text.printable(report.submission())} <small>${id}</small></h1>
@if(questions.isEmpty())
<p>There are no questions: no exercise that gets them is solved or fails on a small input, or the code could not be run again.</p>
@elseif(questions.size() < Questions.FULL)
<p>The marked exercises gave fewer than the usual ${Questions.FULL} questions.</p>
@endif
@for(int number = 1; number <= questions.size(); number++)
!{Question question = questions.get(number - 1);}
<section>
<h2>${number}. ${question.kind().title()}: ${question.exercise()} <small>${Text.printable(String.join(", ", question.files()))}</small></h2>
<table>
@for(Question.Line line : question.code())
<tr class="${line.role().name()}"><td>${line.number()} ${line.role().sign()}</td><td>${Text.printable(line.text())}</td></tr>
@endfor
</table>
<p>@template.questions.prose(question.setting())</p>
<ol type="a">
@for(Question.Part part : question.parts())
<li>@template.questions.prose(part.ask())</li>
@endfor
</ol>
</section>
@endfor
</main>
@if(!questions.isEmpty())
<footer>
<h2>Answers, for the examiner only <small>${id}, seed ${report.seed()}</small></h2>
<ol>
@for(Question question : questions)
<li><ol type="a">
@for(Question.Part part : question.parts())
<li>
@if(!part.answer().isEmpty())
<b><code>${Text.printable(part.answer())}</code></b>
@endif
@template.questions.prose(String.join(" ", part.remarks()))
</li>
@endfor
</ol></li>
@endfor
</ol>
<p>Outcome: ______________________ To change the mark, add a row for <code>${id}</code> to the sheet of adjustments.</p>
</footer>
@endif
</body>
</html>
