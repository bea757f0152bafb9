@import java.util.List
@import java.util.Map
@import satlab.grader.mark.Points
@import satlab.grader.report.ClassPage
@import satlab.grader.report.ClassRow
@import satlab.grader.report.FinalMark
@import satlab.grader.report.Standing
@import satlab.grader.report.view.Tone
@import satlab.grader.report.view.Words
@param List<ClassPage.Line> lines
@param Map<String, String> namesakes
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
@for(var part : lines.isEmpty() ? List.<ClassRow.Part>of() : lines.get(0).automatic().stages())
<th scope="col" class="number" data-sort="number"><span class="stage">Stage </span>${part.stage()}</th>
@endfor
@for(var item : lines.isEmpty() ? List.<FinalMark.Manual>of() : lines.get(0).manual())
<th scope="col" class="number" data-sort="number">${Words.line(item.name())}</th>
@endfor
<th scope="col" class="number" data-sort="number">Total</th>
</tr>
</thead>
<tbody>
@for(var line : lines)
!{var row = line.automatic();}
<tr data-find="${Words.line(row.id() + " " + String.join(" ", line.handles()))}" data-tags="${line.tags()}">
<th scope="row">@template.classroom.name(line = line, namesakes = namesakes)@if(line.awaited() && line.reasons().isEmpty()) <span class="pill todo">waiting</span>@elseif(line.standing() != Standing.MARKED) <span class="pill ${line.standing().css()}">${line.standing().label()}</span>@endif@if(line.late()) <span class="pill rule">late</span>@endif@if(!line.changes().isEmpty() && line.standing() != Standing.EXCUSED) <a class="pill rule" href="#changes">changed</a>@endif</th>
<td class="wide">
@if(row.cause().isPresent())
<span class="muted">${Words.line(Words.cut(row.cause().get(), 120))}</span>
@else
<div class="strip" aria-hidden="true">@for(var part : row.stages())<span>@for(var mark : part.exercises())<i class="${mark.tone().css()}" title="${mark.tone() == Tone.GOOD ? null : mark.exercise()}"></i>@endfor</span>@endfor</div>
@endif
</td>
@for(var points : line.stages())
<td class="number">${points.isEmpty() ? "" : Points.format(points.getAsDouble())}</td>
@endfor
@for(var item : line.manual())
<td class="number">${item.points().isEmpty() ? "" : Points.format(item.points().getAsDouble())}</td>
@endfor
<td class="number"><b>${line.score().isEmpty() ? "" : Points.format(line.score().getAsDouble())}</b></td>
</tr>
@endfor
</tbody>
</table>
</div>
</section>
