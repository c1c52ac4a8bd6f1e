// Each kind of series as ECharts draws it, and the colours and shapes that tell series apart.
'use strict';

const Marks = (() => {
  const INK = '#1b232c';
  const GREY = '#8a949f';
  // After Okabe and Ito's palette for colour-blind readers. Shape and dash vary too, for print in grey.
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#5d4a98'];
  const SHAPES = ['circle', 'triangle', 'rect', 'diamond'];
  const DASHES = ['solid', [8, 4], [2, 3], [10, 3, 2, 3], [4, 4]];
  const SIGNED = ['#08467f', '#5fa5d1', '#f7f7f4', '#f0a04b', '#9c3d00'];

  function look(slot) {
    return {
      colour: COLOURS[slot % COLOURS.length],
      shape: SHAPES[slot % SHAPES.length],
      dash: DASHES[slot % DASHES.length],
    };
  }

  const marker = index => ({shape: SHAPES[index % SHAPES.length], hollow: index % 8 >= SHAPES.length});

  /**
   * The look of each series. A picked formula has the same one in every plot; readings beside formulas or curves
   * are black, and intervals black or grey, so that neither is taken for a formula; a band takes the colour of its curve.
   */
  function looks(series, slots) {
    const own = series.filter(one => one.pick < 0 && !['guide', 'band', 'heat'].includes(one.mark));
    const curves = new Set(own.filter(one => one.mark === 'line').map(one => one.name));
    const readings = [...new Set(own.map(one => one.name))].filter(name => !curves.has(name));
    const picked = series.some(one => one.pick >= 0);
    const black = picked || (curves.size > 0 && readings.length === 1) ? readings : [];
    const coloured = [...new Set(own.map(one => one.name))].filter(name => !black.includes(name));
    const firstFree = picked ? Math.max(...slots.values()) + 1 : 0;
    const guides = series.filter(one => one.mark === 'guide');
    const bands = series.filter(one => one.mark === 'band');
    const intervals = series.filter(one => one.mark === 'interval');
    // A crowd of readings would hide the curves that pass through it.
    const crowded = own.reduce((sum, one) => sum + (black.includes(one.name) ? one.points.length : 0), 0) > 400;
    const lookOf = one => {
      if (one.pick >= 0) {
        // A formula's points keep its colour, and take a shape for each pipe or material.
        const parts = series.filter(other => other.pick === one.pick && other.mark === 'points');
        return {...look(slots.get(one.pick)), ...(parts.length > 1 ? marker(parts.indexOf(one)) : {})};
      }
      if (one.mark === 'guide') return {colour: GREY, dash: guides.length > 3 ? 'solid' : DASHES[guides.indexOf(one)]};
      if (one.mark === 'interval' && intervals.length <= 2) return {colour: [INK, GREY][intervals.indexOf(one)]};
      if (one.mark === 'band') {
        const curve = coloured.findIndex(name => one.name.startsWith(name));
        return look(firstFree + (curve < 0 ? bands.indexOf(one) : curve));
      }
      const index = black.indexOf(one.name);
      if (index < 0) return look(firstFree + Math.max(0, coloured.indexOf(one.name)));
      return {colour: INK, ...marker(index), layer: crowded ? 'behind' : 'front'};
    };
    return series.map(lookOf);
  }

  /** The edges of the cell around each of a grid's positions. */
  function cellEdges(positions) {
    const lines = [...new Set(positions)].sort((a, b) => a - b);
    return new Map(
      lines.map((at, i) => {
        const before = i > 0 ? at - lines[i - 1] : (lines[1] ?? at + 1) - at;
        const after = i + 1 < lines.length ? lines[i + 1] - at : before;
        return [at, [at - before / 2, at + after / 2]];
      }),
    );
  }

  /** A series' points as positions on the axes, and every position that each axis must hold. */
  function place(chart, series) {
    const x = value => Axes.position(chart.x, value);
    const y = value => Axes.position(chart.y, value);
    const rest = {band: y, interval: x, heat: value => value}[series.mark];
    let data = series.points.map(([first, second, ...more]) => [x(first), y(second), ...(rest ? more.map(rest) : [])]);
    if (series.mark === 'heat') {
      const [columns, rows] = [0, 1].map(axis => cellEdges(data.map(cell => cell[axis])));
      data = data.map(cell => [...cell, ...columns.get(cell[0]), ...rows.get(cell[1])]);
    }
    const [across, up] = {
      band: [[0], [1, 2]],
      interval: [[0, 2, 3], [1]],
      heat: [
        [3, 4],
        [5, 6],
      ],
    }[series.mark] ?? [[0], [1]];
    const along = indices => data.flatMap(point => indices.map(i => point[i]));
    return {...series, data, xs: along(across), ys: along(up)};
  }

  const custom = (data, renderItem, more) => ({type: 'custom', data, renderItem, encode: {x: 0, y: 1}, ...more});

  const DRAW = {
    points(series, {colour, shape, hollow, layer}) {
      const size = series.data.length > 600 ? 3.5 : series.data.length > 120 ? 5 : 7.5;
      return {
        type: 'scatter',
        // Thousands of markers draw far faster as one path.
        large: true,
        largeThreshold: 600,
        data: series.data,
        symbol: shape,
        symbolSize: shape === 'rect' ? size * 0.87 : size,
        z: {behind: 3, front: 6}[layer] ?? 5,
        itemStyle: {
          color: hollow ? '#fff' : colour,
          borderColor: colour,
          borderWidth: hollow ? 1 : 0,
          opacity: layer === 'behind' ? 0.35 : 0.8,
        },
      };
    },
    line(series, {colour, dash}) {
      // The symbols are unseen, unless there is no line to see. They give the pointer something to find.
      const findable = series.data.length <= 300;
      return {
        type: 'line',
        data: series.data,
        z: 4,
        showSymbol: findable,
        symbol: 'circle',
        symbolSize: 8,
        lineStyle: {color: colour, width: 2, type: dash},
        itemStyle: {color: colour, opacity: series.data.length === 1 ? 1 : 0},
        emphasis: {itemStyle: {opacity: 1}},
      };
    },
    guide(series, {colour, dash}) {
      return {
        type: 'line',
        data: series.data,
        z: 3,
        silent: true,
        showSymbol: false,
        lineStyle: {color: colour, width: 1, type: dash},
      };
    },
    band(series, {colour}) {
      const outline = [
        ...series.data.map(([x, low]) => [x, low]),
        ...series.data.map(([x, , high]) => [x, high]).reverse(),
      ];
      const shade = (_, api) => ({
        type: 'polygon',
        shape: {points: outline.map(api.coord)},
        style: {fill: colour, opacity: 0.18},
      });
      return custom(series.data.slice(0, 1), shade, {z: 2, silent: true});
    },
    interval(series, {colour}) {
      return custom(
        series.data,
        ({dataIndex}, api) => {
          const [at, row, low, high] = series.data[dataIndex];
          const [[x, y], [x1], [x2]] = [at, low, high].map(value => api.coord([value, row]));
          const stroke = shape => ({type: 'line', shape, style: {stroke: colour, lineWidth: 1.6}});
          const children = [
            stroke({x1, y1: y, x2, y2: y}),
            ...[x1, x2].map(end => stroke({x1: end, y1: y - 4, x2: end, y2: y + 4})),
            {type: 'circle', shape: {cx: x, cy: y, r: 4}, style: {fill: colour}},
          ];
          return {type: 'group', children};
        },
        {z: 5},
      );
    },
    heat(series) {
      return custom(
        series.data,
        ({dataIndex}, api) => {
          const [left, right, bottom, top] = series.data[dataIndex].slice(3);
          const [[x1, y1], [x2, y2]] = [
            [left, bottom],
            [right, top],
          ].map(corner => api.coord(corner).map(Math.round));
          const shape = {x: x1, y: Math.min(y1, y2), width: x2 - x1, height: Math.abs(y2 - y1)};
          return {type: 'rect', shape, style: {fill: api.visual('color')}};
        },
        {z: 2},
      );
    },
  };

  /** The range and colours of a map. In every map blue is negative, white is zero and orange is positive. */
  function colourScale(series) {
    const [low, high] = Axes.extent(series.points.map(cell => cell[2]));
    const reach = Math.max(-low, high) || 1;
    if (low < 0 && high > 0) return {min: -reach, max: reach, colours: SIGNED};
    return low < 0
      ? {min: -reach, max: 0, colours: SIGNED.slice(0, 3)}
      : {min: 0, max: reach, colours: SIGNED.slice(2)};
  }

  const draw = (series, itsLook) => ({progressive: 0, ...DRAW[series.mark](series, itsLook)});

  return {INK, look, looks, place, draw, colourScale};
})();
