@import io.vavr.collection.List
@import satlab.tools.compare.Chart
@import satlab.tools.compare.Table
@param String legend
@param List<Table> tables
@param String remark
<header>
  <p class="eyebrow">satlab compare</p>
  <h1>What learning saves</h1>
  <p class="muted">${legend}</p>
  @if(!remark.isEmpty())
    <p class="panel remark">${remark}</p>
  @endif
</header>
<main>
  @for(Table table : tables)
    !{Chart chart = new Chart(table);}
    <section class="panel">
      <h2>${table.title()}</h2>
      <p class="muted">${table.problem()}</p>
      <ul class="key">
        @for(Table.Way way : Table.Way.values())
          <li class="${Chart.style(way)}"><svg viewBox="0 0 30 14" aria-hidden="true"><path d="M0 7H30"/><circle cx="15" cy="7" r="${Chart.radius(way)}"/></svg>${way.label()}</li>
        @endfor
      </ul>
      <svg class="chart" viewBox="0 0 ${Chart.WIDTH} ${Chart.HEIGHT}" role="img" aria-label="Dead ends by the number of ${table.unit()}, on a logarithmic scale. The table below has the numbers.">
        @for(Chart.Mark mark : chart.grid())
          <line x1="${mark.x()}" x2="${Chart.RIGHT}" y1="${mark.y()}" y2="${mark.y()}"/>
          <text x="${mark.x() - 8}" y="${mark.y() + 4}" text-anchor="end">${mark.label()}</text>
        @endfor
        @for(Chart.Mark mark : chart.sizes())
          <text x="${mark.x()}" y="${mark.y() + 20}" text-anchor="middle">${mark.label()}</text>
        @endfor
        <text x="${(Chart.LEFT + Chart.RIGHT) / 2}" y="${Chart.BOTTOM + 38}" text-anchor="middle">${table.unit()}</text>
        @for(Table.Way way : Table.Way.values())
          <g class="${Chart.style(way)}">
            <polyline points="${chart.line(way)}"/>
            @for(Chart.Mark mark : chart.points(way))
              <circle cx="${mark.x()}" cy="${mark.y()}" r="${Chart.radius(way)}"><title>${mark.label()}</title></circle>
            @endfor
          </g>
        @endfor
      </svg>
      <p><strong>${table.upshot().orElse("")}</strong> ${table.why()}</p>
      <div class="flush">
        <table>
          <thead>
            <tr>
              <th class="number">${table.unit()}</th>
              <th class="number wide">variables</th>
              @for(Table.Way way : Table.Way.values())
                <th class="number">${way.label()}</th>
              @endfor
            </tr>
          </thead>
          <tbody>
            @for(Table.Row row : table.rows())
              <tr>
                <th class="number">${row.size()}</th>
                <td class="number wide">${row.variables()}</td>
                @for(Table.Way way : Table.Way.values())
                  <td class="number">${row.of(way).toString()}</td>
                @endfor
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
    </section>
  @endfor
</main>
