@import java.util.List
@import satlab.grader.mark.Points
@import satlab.grader.report.ClassRow
@import satlab.grader.report.view.Tone
@import satlab.grader.report.view.Words
@param List<ClassRow> rows
<section id="students">
<div class="heading">
<h2>Students</h2>
<input type="search" id="filter" placeholder="Find a student" aria-label="Find a student" hidden>
</div>
<div class="panel flush">
<table class="students">
<thead>
<tr>
<th scope="col" data-sort="text">Student</th>
<th scope="col" class="wide">Exercises</th>
@for(var part : rows.isEmpty() ? List.<ClassRow.Part>of() : rows.get(0).stages())
<th scope="col" class="number" data-sort="number"><span class="stage">Stage </span>${part.stage()}</th>
@endfor
<th scope="col" class="number" data-sort="number">Total</th>
</tr>
</thead>
<tbody>
@for(var row : rows)
<tr>
<th scope="row"><a href="${row.href()}">${Words.line(row.name())}</a>@if(row.cause().isPresent()) <span class="pill stopped">not marked</span>@elseif(!row.review().isEmpty()) <span class="pill stopped">needs a look</span>@endif</th>
<td class="wide">
@if(row.cause().isPresent())
<span class="muted">${Words.line(Words.cut(row.cause().get(), 120))}</span>
@else
<div class="strip" aria-hidden="true">@for(var part : row.stages())<span>@for(var mark : part.exercises())<i class="${mark.tone().css()}" title="${mark.tone() == Tone.GOOD ? null : mark.exercise()}"></i>@endfor</span>@endfor</div>
@endif
</td>
@for(var part : row.stages())
<td class="number">${row.cause().isPresent() ? "" : Points.format(part.score())}</td>
@endfor
<td class="number"><b>${row.cause().isPresent() ? "" : Points.format(row.score())}</b></td>
</tr>
@endfor
</tbody>
</table>
</div>
</section>
