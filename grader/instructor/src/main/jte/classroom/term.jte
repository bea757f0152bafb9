@import java.util.List
@import satlab.grader.mark.Points
@import satlab.grader.report.Standing
@import satlab.grader.report.TermPage
@import satlab.grader.report.view.Words
@param List<TermPage.Deadline> deadlines
@param List<TermPage.Line> lines
!{var flagged = lines.stream().filter(line -> line.standing() == Standing.REVIEW || line.standing() == Standing.NOT_MARKED).toList();}
<header class="masthead">
  <div>
    <p class="eyebrow">satlab gradebook</p>
    <h1>${Words.count(lines.size(), "student")}, ${Words.count(deadlines.size(), "deadline")}</h1>
  </div>
</header>
<main>
  <ul class="tiles">
    @for(var deadline : deadlines)
      <li class="panel">
        <a href="${deadline.href()}">${Words.line(deadline.name())}</a>
        <p>@if(deadline.mean().isPresent())<strong>${Points.format(deadline.mean().getAsDouble())}%</strong> mean@else<strong>No marks</strong>@endif</p>
        <p>${Words.number(deadline.marked())} marked, ${Points.format(deadline.share())}% of the term</p>
      </li>
    @endfor
  </ul>
  @if(!flagged.isEmpty())
    <section id="review">
      <h2>Needs a human look</h2>
      <ul class="panel flush review">
        @for(var line : flagged)
          <li>
            <span>${Words.line(line.name())}</span>
            <div>
              @for(String note : line.notes())
                <p>${Words.line(note)}</p>
              @endfor
            </div>
            <span class="number muted">${line.percent().isEmpty() ? "no total" : Points.format(line.percent().getAsDouble()) + "%"}</span>
          </li>
        @endfor
      </ul>
    </section>
  @endif
<section id="students">
<div class="heading">
<h2>Progress, in percent</h2>
<input type="search" id="filter" placeholder="Find a student" aria-label="Find a student" hidden>
</div>
<div class="panel flush">
<table class="students term">
<thead>
<tr>
<th scope="col" data-sort="text">Student</th>
@for(var deadline : deadlines)
<th scope="col" class="number" data-sort="number">${Words.line(deadline.name())}</th>
@endfor
<th scope="col" class="number" data-sort="number">Term</th>
</tr>
</thead>
<tbody>
@for(var line : lines)
<tr>
<th scope="row"><span class="name">${Words.line(line.name())}</span>@if(line.standing() == Standing.REVIEW) <a class="pill stopped" href="#review">${line.standing().label()}</a>@endif</th>
@for(var cell : line.cells())
!{String percent = cell.percent().isEmpty() ? "" : Points.format(cell.percent().getAsDouble());}
<td class="number" data-value="${percent.isEmpty() ? "-1" : percent}">
@if(percent.isEmpty())
<a class="pill ${cell.standing().css()}" href="${cell.href().orElse(null)}">${cell.standing().label()}</a>
@else
@if(cell.late())<span class="pill rule">late</span> @endif<a href="${cell.href().orElse(null)}">${percent}</a>
<div class="meter ${cell.standing().css()}" aria-hidden="true"><i style="width:${Math.round(Math.min(100, cell.percent().getAsDouble()))}%"></i></div>
@endif
</td>
@endfor
<td class="number"><b>${line.percent().isEmpty() ? "" : Points.format(line.percent().getAsDouble())}</b></td>
</tr>
@endfor
</tbody>
</table>
</div>
</section>
</main>
<footer>Missing work counts as 0. Excused work is left out, and the other deadlines share its weight. A student with work that is not marked has no total.</footer>
