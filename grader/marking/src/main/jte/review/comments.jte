@import java.util.Comparator
@import satlab.grader.report.FinalMark
@import satlab.grader.report.view.Annotated
@param FinalMark mark
@param Annotated annotated
@if(!mark.comments().isEmpty())
  <section id="comments">
    <h2>Comments on your code</h2>
    @for(var comment : mark.comments().stream().sorted(Comparator.comparing((FinalMark.Comment any) -> any.place().file()).thenComparing(any -> any.place().line())).toList())
      !{var excerpt = annotated.listings().stream().filter(listing -> comment.onLine() && listing.name().equals(comment.place().file())).flatMap(listing -> listing.around(comment.place().line(), 2).stream()).toList();}
      <article class="panel finding comment">
        <header><h3><code>${comment.subject()}</code></h3></header>
        @if(excerpt.isEmpty())
          @template.review.comment(comment = comment)
        @else
          <div class="source">
            @for(var line : excerpt)
              @template.report.line(line = line, tone = line.number() == comment.place().line() ? "comment" : "")
              @if(line.number() == comment.place().line())
                @template.review.comment(comment = comment)
              @endif
            @endfor
          </div>
        @endif
      </article>
    @endfor
  </section>
@endif
