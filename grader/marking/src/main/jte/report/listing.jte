@import satlab.grader.report.FinalMark
@import satlab.grader.report.view.Annotated
@import satlab.grader.report.view.Listing
@import satlab.grader.report.view.Words
@import satlab.grader.verdict.Place
@param Listing listing
@param Annotated annotated
@param FinalMark mark
<details class="panel flush listing">
<summary><code>${listing.name()}</code> <span class="muted">${listing.path().equals(listing.name()) ? "" : listing.path() + ", "}${Words.count(listing.length(), "line")}</span></summary>
<div class="source">
@for(var line : listing.lines(1, Annotated.MOST_LINES))
!{var remarks = annotated.remarks(listing, line.number());}
@if(remarks.isEmpty())
@template.report.line(line = line)
@else
@template.report.line(line = line, tone = remarks.get(0).card().tone().css(), id = annotated.anchor(new Place(listing.name(), line.number())).orElse(null))
@for(var remark : remarks)
<p class="remark ${remark.card().tone().css()}"><a href="#${remark.card().id()}">${remark.card().finding().subject()}</a>: ${remark.text()}</p>
@endfor
@endif
@for(var comment : mark.comments(new Place(listing.name(), line.number())))
@template.review.comment(comment = comment)
@endfor
@endfor
@if(listing.length() > Annotated.MOST_LINES)
<p class="remark todo">The other ${Words.count(listing.length() - Annotated.MOST_LINES, "line")} are marked but not shown.</p>
@endif
</div>
</details>
