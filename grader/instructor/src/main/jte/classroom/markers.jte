@import java.util.List
@import satlab.grader.mark.Points
@import satlab.grader.report.ClassPage
@import satlab.grader.report.view.Words
@param List<ClassPage.Marker> markers
@param List<ClassPage.Line> lines
!{long waiting = lines.stream().filter(ClassPage.Line::awaited).count();}
!{long all = lines.stream().filter(line -> line.manual().stream().anyMatch(item -> item.awaited() || item.points().isPresent())).count();}
<section id="markers">
  <div class="heading">
    <h2>Marking by hand</h2>
    @if(all > 0)
      <p class="muted">${Words.number(all - waiting)} of ${Words.count(all, "student")} done@if(waiting > 0); no import file has a grade for the other ${Words.number(waiting)}@endif</p>
    @endif
  </div>
  @if(markers.isEmpty())
    <p class="panel muted">Nobody has begun. <code>satlab review</code> opens the page for it.</p>
  @else
    <div class="panel flush">
      <table class="markers">
        <thead>
          <tr>
            <th scope="col">Marker</th>
            <th scope="col" class="number">Students</th>
            <th scope="col" class="number">Mean given</th>
            <th scope="col" class="number wide">Their automatic mean</th>
            <th scope="col" class="number">Comments</th>
            <th scope="col" class="number wide">Flags settled</th>
          </tr>
        </thead>
        <tbody>
          @for(var marker : markers)
            <tr>
              <th scope="row">${Words.line(marker.name())}</th>
              <td class="number">@for(var given : marker.given())<p>${Words.number(given.students())}</p>@endfor</td>
              <td class="number">@for(var given : marker.given())<p><span class="muted">${Words.line(given.item())}</span> <b>${Points.format(given.mean())}</b> / ${Points.format(given.max())}</p>@endfor</td>
              <td class="number wide">@for(var given : marker.given())<p>${Points.format(given.automatic())}</p>@endfor</td>
              <td class="number">${Words.number(marker.comments())}</td>
              <td class="number wide">${Words.number(marker.settled())}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
</section>
