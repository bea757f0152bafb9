@import java.util.Map
@param String title
@param String outcome
@param Map<String, Long> counts
@param String notice
@param String run
@param String style
@param String script
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}: satlab trace</title>
<style>$unsafe{style}</style>
</head>
<body>
<header>
  <h1>${title}</h1>
  <span id="outcome" class="badge ${outcome}">${outcome.equals("wrong") ? "went wrong" : outcome}</span>
  @if(!notice.isEmpty())
    <span id="notice" class="badge note">${notice}</span>
  @endif
  <ul class="counts">
    @for(var count : counts.entrySet())
      <li>${count.getKey()} <b>${count.getValue()}</b></li>
    @endfor
  </ul>
</header>
<noscript><p>This page needs JavaScript. <code>satlab solve --trace</code> prints the same run as text.</p></noscript>
<div class="deck">
  <nav aria-label="Move through the run">
    <button id="first" title="First event (Home)" aria-label="First event">&laquo;</button>
    <button id="back" title="Back (left arrow)">&lsaquo; Back</button>
    <button id="next" class="primary" title="Next (right arrow)">Next &rsaquo;</button>
    <button id="last" title="Last event (End)" aria-label="Last event">&raquo;</button>
    <button id="play" title="Play or pause (P)">Play</button>
    <button id="conflict" title="Next conflict (C); Shift+C for the one before">Conflict &rsaquo;</button>
    <span class="track"><input id="slider" type="range" min="1" value="1" aria-label="Event"><span id="marks"></span></span>
    <span id="position"></span>
  </nav>
  <div id="now" aria-live="polite"><p id="what"></p><p id="why"></p></div>
</div>
<main>
  <section class="formula">
    <div class="heading">
      <h2>Clauses <small id="tally"></small></h2>
      <label><input id="hide" type="checkbox"> Hide satisfied</label>
    </div>
    <ul id="clauses"></ul>
    <p id="more" class="quiet"></p>
    <ul class="legend" aria-label="Legend">
      <li><s>7</s> removed literal</li>
      <li><span class="clause unit">unit</span></li>
      <li><span class="clause empty">empty</span></li>
      <li><span class="clause satisfied">satisfied</span></li>
      <li><span class="clause merged" title="It became equal to another clause">merged</span></li>
      <li><span class="clause learned">learned</span></li>
      <li><span class="clause changed">just changed</span></li>
    </ul>
  </section>
  <section class="learning">
    <h2>Derivation <small id="which"></small></h2>
    <div id="derivation"></div>
    <ul id="lessons" aria-label="Clauses learned so far"></ul>
  </section>
  <section class="history">
    <h2>History <small>newest first</small></h2>
    <ol id="history"></ol>
  </section>
  <section class="events">
    <h2>Events</h2>
    <ol id="log"></ol>
  </section>
</main>
<footer>
  <kbd>&larr;</kbd> <kbd>&rarr;</kbd> step &nbsp; <kbd>Home</kbd> <kbd>End</kbd> jump &nbsp;
  <kbd>C</kbd> next conflict &nbsp; <kbd>Shift</kbd>+<kbd>C</kbd> previous conflict &nbsp; <kbd>P</kbd> play
</footer>
<script id="run" type="application/json">$unsafe{run}</script>
<script>$unsafe{script}</script>
</body>
</html>
