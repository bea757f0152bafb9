@import satlab.formats.Text
@import satlab.grader.course.CourseFile
@import satlab.grader.mark.Points
@import satlab.grader.mark.Report
@import satlab.grader.report.FinalMark
@import satlab.grader.report.view.Annotated
@import satlab.grader.report.view.Audience
@import satlab.grader.report.view.FinalPoints
@import satlab.grader.report.view.Tip
@import satlab.grader.report.view.Tone
@import satlab.grader.report.view.Words
@param Report report
@param FinalMark mark
@param boolean marked
@param Annotated annotated
@param FinalPoints points
@param CourseFile course
!{String name = Words.line(report.submission());}
<header class="masthead">
  <div>
    <p class="eyebrow">${Words.line(course.name().orElse("satlab report"))}</p>
    <h1>${name}</h1>
  </div>
  @if(!marked && mark.score().isEmpty() && !mark.excused())
    <p class="total"><strong>Not marked</strong></p>
  @elseif(mark.isAutomatic() || mark.score().isPresent())
    <p class="total"><strong>${Points.format(mark.score().orElse(report.score()))}</strong> / ${Points.format(mark.max(report))}${mark.caveat(report).isEmpty() ? "" : " " + mark.caveat(report)}</p>
  @else
    <p class="total"><strong>${Words.capitalised(mark.shown(report))}</strong></p>
  @endif
</header>
<main>
  @if(!mark.changes().isEmpty() || mark.isProvisional())
    <section id="changes" class="panel changes">
      <h2>How your mark was reached</h2>
      <ol>
        @if(marked)
          <li><b>Automatic mark: ${Words.score(report.score(), report.max())}</b> <span class="muted">The rest of this page explains it</span></li>
        @endif
        @for(var change : mark.changes())
          <li><b>${Words.line(change.what())}</b> <span class="muted">@template.review.words(text = change.reason())</span></li>
        @endfor
        @for(var item : mark.manual().stream().filter(FinalMark.Manual::awaited).toList())
          <li><b>${Words.line(item.toString())}</b> <span class="muted">Staff mark this by hand</span></li>
        @endfor
      </ol>
    </section>
  @endif
  @if(marked)
    <ul class="tiles">
      @for(var stage : report.stages())
        <li class="panel">
          <a href="#stage-${stage.stage()}">${Words.title(stage)}</a>
          <p><strong>${Points.format(points.of(stage))}</strong> / ${Points.format(stage.max())}@if(points.of(stage) != stage.score()) <a class="changed" href="#changes">changed from ${Points.format(stage.score())}</a>@endif</p>
          <div class="bar" aria-hidden="true">
            @for(var exercise : stage.exercises())
              <i class="${Tone.of(exercise).css()}" style="flex-grow:${Points.format(exercise.max())}" title="${exercise.name()}: ${Words.outcome(exercise)}"></i>
            @endfor
          </div>
        </li>
      @endfor
      @for(var item : mark.manual())
        <li class="panel">${Words.line(Words.capitalised(item.name()))} <p><strong>${item.points().isEmpty() ? "-" : Points.format(item.points().getAsDouble())}</strong> / ${Points.format(item.max())}</p></li>
      @endfor
    </ul>
  @endif
  @for(var note : report.notes().stream().filter(any -> !any.staffOnly()).toList())
    <p class="callout ${marked ? "todo" : "stopped"}"><b>Note</b> <span>${Text.printable(note.toString())}</span></p>
  @endfor
  @if(marked && !report.hidden())
    <p class="callout rule"><b>Public</b> <span>${Words.PUBLIC_ONLY}</span></p>
  @endif
  <p class="callout next"><b>Next</b> <span>${Text.printable(report.next())}</span></p>
  @template.review.comments(mark = mark, annotated = annotated)
  @if(!annotated.cards().isEmpty())
    <section>
      <h2>What went wrong</h2>
      @for(var card : annotated.cards())
        @template.report.finding(card = card, annotated = annotated, points = points)
      @endfor
    </section>
  @endif
  @if(marked)
    <section>
      <h2>Every exercise</h2>
      @for(var stage : report.stages())
        @template.report.stage(stage = stage, annotated = annotated, points = points)
      @endfor
      @if(report.exercises().stream().anyMatch(exercise -> exercise.steps() > 0))
        <p class="muted key wide">${Words.STEPS}</p>
      @endif
    </section>
  @endif
  !{var tips = Tip.of(report.exercises());}
  @if(!tips.isEmpty())
    <section id="advice">
      <h2>Advice, which costs no points</h2>
      @for(var tip : tips)
        @template.report.tip(tip = tip, annotated = annotated)
      @endfor
    </section>
  @endif
  @if(!annotated.listings().isEmpty())
    <section>
      <h2>The code that was marked</h2>
      @for(var listing : annotated.listings())
        @template.report.listing(listing = listing, annotated = annotated, mark = mark)
      @endfor
    </section>
  @endif
</main>
<footer>${Words.line(Audience.STAFF.run(report))}${course.contact().map(to -> " Questions go to " + Words.line(to)).orElse("")}</footer>
