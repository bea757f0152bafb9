@import java.util.List
@import satlab.formats.Text
@import satlab.grader.questions.Question
@import satlab.grader.questions.Questions
@param String name
@param String upload
@param String id
@param List<Question> questions
<article>
<main>
<h1>Oral check: ${Text.printable(name)} <small>${id}@if(!upload.equals(name)), on the upload of ${Text.printable(upload)}@endif</small></h1>
@if(questions.isEmpty())
<p>There are no questions: the marked exercises are of a kind that gets none, or the code could not be run again.</p>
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
<h2>Answers, for the examiner only <small>${Text.printable(name)}</small></h2>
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
<p><b>How to score.</b> Give a question 2 if it is answered unaided, 1 after a prompt or a slip that the student mends,
and 0 otherwise. Total: ______ of ${2 * questions.size()}. A total under ${questions.size()} calls for a longer talk, and proves nothing by itself.</p>
<p>To change the mark, add a row for <code>${id}</code> to the sheet of adjustments.</p>
</footer>
@endif
</article>
