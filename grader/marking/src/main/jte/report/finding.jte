@import java.util.Locale
@import satlab.grader.report.view.Annotated
@import satlab.grader.report.view.FinalPoints
@import satlab.grader.report.view.Finding
@import satlab.grader.report.view.Words
@param Annotated.Card card
@param Annotated annotated
@param FinalPoints points = FinalPoints.UNCHANGED
!{var finding = card.finding();}
!{var place = finding.place();}
!{boolean inline = finding.exact() && !card.excerpt().isEmpty();}
<article class="panel finding ${card.tone().css()}" id="${card.id()}">
  <header>
    <h3><span class="pill">${finding.label()}</span> <code>${finding.subject()}</code> <span class="muted">${card.points()}${points.remark(finding.exercises())}</span></h3>
    @if(annotated.anchor(place).isPresent())
      <a href="#${annotated.anchor(place).get()}">${Words.line(place.toString())}</a>
    @elseif(place.known())
      <span>${Words.line(place.toString())}</span>
    @endif
  </header>
  @if(!card.excerpt().isEmpty())
    <div class="source">
      @for(var line : card.excerpt())
        @if(inline && line.number() == place.line())
          @template.report.line(line = line, tone = card.tone().css())
          <p class="remark">${finding.why()}</p>
        @else
          @template.report.line(line = line)
        @endif
      @endfor
    </div>
  @endif
  @if(!inline)
    <p class="remark">${finding.why()}</p>
  @endif
  @if(!finding.facts().isEmpty())
    <dl>
      @for(var fact : finding.facts())
        <dt>${Words.capitalised(fact.label())}</dt>
        <dd class="${fact.kind().name().toLowerCase(Locale.ROOT)}" data-fact="${fact.label()}">@if(fact.kind() == Finding.Kind.ADVICE)@template.report.prose(text = fact.text())@else${fact.text()}@endif</dd>
      @endfor
    </dl>
  @endif
</article>
