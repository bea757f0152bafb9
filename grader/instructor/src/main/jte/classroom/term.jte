@import java.util.List
@import satlab.grader.mark.Points
@import satlab.grader.report.Standing
@import satlab.grader.report.TermPage
@import satlab.grader.report.view.Words
@param String course
@param Double top
@param List<String> pending
@param List<TermPage.Heading> headings
@param List<TermPage.Row> rows
!{var flagged = rows.stream().filter(TermPage.Row::isFlagged).toList();}
!{String term = pending.isEmpty() ? "Term" : "So far";}
<header class="masthead">
  <div>
    <p class="eyebrow">${course.isEmpty() ? "satlab gradebook" : Words.line(course)}</p>
    <h1>${Words.count(rows.size(), "student")}, ${Words.count(headings.size(), "deadline")}</h1>
    @if(!pending.isEmpty())<p class="muted">Not marked yet, and left out of the total: ${String.join(", ", pending)}.</p>@endif
  </div>
</header>
<main>
  <ul class="tiles">
    @for(var heading : headings)
      <li class="panel">
        <a href="${heading.href()}">${Words.line(heading.name())}</a>
        <p>@if(heading.mean().isPresent())<strong>${Points.format(heading.mean().getAsDouble())}</strong> of ${Points.format(heading.max())}@else<strong>No marks</strong>@endif</p>
        @if(heading.marked() > 0)<p>the mean of ${Words.count(heading.marked(), "mark")}</p>@endif
        <p>${heading.bonus() ? "a bonus of up to " : ""}${Points.format(heading.share())}% of the term</p>
      </li>
    @endfor
  </ul>
  @if(!flagged.isEmpty())
    <section id="review">
      <h2>Needs a human look</h2>
      <ul class="panel flush review">
        @for(var row : flagged)
          <li>
            <span>${Words.line(row.name())}@if(!row.apart().isEmpty()) <small class="apart">${Words.line(row.apart())}</small>@endif</span>
            <div>
              @for(String note : row.notes())
                <p>${Words.line(note)}</p>
              @endfor
            </div>
            <span class="number muted">${row.total().isEmpty() ? "no total" : Points.format(row.total().getAsDouble())}</span>
          </li>
        @endfor
      </ul>
    </section>
  @endif
<section id="students">
<div class="heading">
<h2>Points</h2>
<input type="search" id="filter" placeholder="Find a student" aria-label="Find a student" hidden>
</div>
<div class="panel flush">
<table class="students term">
<thead>
<tr>
<th scope="col" data-sort="text">Student</th>
@for(var heading : headings)
<th scope="col" class="number" data-sort="number">${Words.line(heading.name())} <small>of ${Points.format(heading.max())}</small></th>
@endfor
<th scope="col" class="number" data-sort="number">${term} <small>of ${Points.format(top)}</small></th>
</tr>
</thead>
<tbody>
@for(var row : rows)
<tr data-find="${Words.line(row.keys())}" data-tags="${row.tags(headings)}">
<th scope="row"><span class="name">${Words.line(row.name())}</span>@if(!row.apart().isEmpty()) <small class="apart">${Words.line(row.apart())}</small>@endif@if(row.isFlagged()) <a class="pill stopped" href="#review">${row.standing().label()}</a>@endif</th>
@for(int at = 0; at < headings.size(); at++)
!{var box = row.boxes().get(at); double max = headings.get(at).max();}
!{String points = box.points().isEmpty() ? "" : Points.format(box.points().getAsDouble());}
<td class="number" data-label="${Words.line(headings.get(at).name())}" data-value="${points.isEmpty() ? "-1" : points}" title="${box.changes().isEmpty() ? null : Words.line(box.changes())}">
@if(box.standing() == Standing.MISSING && headings.get(at).bonus())
<span class="muted">none</span>
@elseif(points.isEmpty())
<a class="pill ${box.standing().css()}" href="${box.href().orElse(null)}">${box.standing().label()}</a>
@else
<a href="${box.href().orElse(null)}">${points}</a>
<div class="meter ${box.standing().css()}" aria-hidden="true"><i style="width:${max == 0 ? 0 : Math.round(Math.min(100, 100 * box.points().getAsDouble() / max))}%"></i></div>
@endif
@for(var remark : box.remarks())<small class="remark">${Words.line(remark.text())}</small>@endfor
</td>
@endfor
!{String total = row.total().isEmpty() ? "" : Points.format(row.total().getAsDouble());}
<td class="number total" data-label="${term}" data-value="${total.isEmpty() ? "-1" : total}">@if(total.isEmpty())<span class="muted">none</span>@else<b>${total}</b>@endif</td>
</tr>
@endfor
</tbody>
</table>
</div>
</section>
</main>
<footer>The total weighs each deadline's percentage. Missing work counts as 0. Excused work is left out, and the other deadlines share its weight. A student has no total, and is in no import file, while any of their work is not marked or it is in doubt who they are.</footer>
