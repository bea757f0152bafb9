@import satlab.grader.report.view.Listing
@param Listing.Line line
@param String tone = ""
@param String id = null
<div class="${tone.isEmpty() ? "line" : "line marked " + tone}" id="${id}" data-line="${line.number()}"><code>@for(var span : line.spans())@if(span.css().isEmpty())${span.text()}@else<span class="${span.css()}">${span.text()}</span>@endif@endfor</code></div>
