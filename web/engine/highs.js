// The browser's side of PackingLP in solvers/highs/lp.py, which says what each call does.
import loadHighs from "highs";

const DUAL = 1;

export async function highsAdapter() {
  const highs = await loadHighs();
  const { iterationLimit, timeLimit } = highs.constants.modelStatus;
  /** @type {(length: number, value: number) => Float64Array} */
  const filled = (length, value) => new Float64Array(length).fill(value);

  /** @param {string} limits @param {string} options */
  function packingLP(limits, options) {
    const upper = Float64Array.from(JSON.parse(limits));
    const numRows = upper.length;
    const model = highs.createModel();
    model.options.set(JSON.parse(options));
    model.addRows({
      lower: filled(numRows, -highs.infinity),
      upper,
      matrix: {
        format: "csr",
        numRows,
        numCols: 0,
        starts: new Int32Array(numRows + 1),
        indices: new Int32Array(),
        values: new Float64Array(),
      },
    });

    /** @param {number} strategy @param {number} iterations @param {number} seconds */
    function run(strategy, iterations, seconds) {
      model.options.set({
        simplex_strategy: strategy,
        simplex_iteration_limit: iterations,
        time_limit: model.getRunTime() + seconds,
      });
      const { modelStatus } = model.run();
      return modelStatus !== iterationLimit && modelStatus !== timeLimit;
    }

    /** Of the last solution. HiGHS gives none out once a probe has set it back. @type {import("highs").Basis | null} */
    let basis = null;

    return {
      run,
      /** @param {string} columns */
      add(columns) {
        basis = null;
        const [costs, starts, rows, values] = JSON.parse(columns);
        model.addCols({
          cost: Float64Array.from(costs),
          lower: filled(costs.length, 0),
          upper: filled(costs.length, highs.infinity),
          matrix: {
            format: "csc",
            numRows,
            numCols: costs.length,
            starts: Int32Array.from([...starts, rows.length]),
            indices: Int32Array.from(rows),
            values: Float64Array.from(values),
          },
        });
      },
      solution() {
        const { colValue, colDual, rowDual } = model.getSolution();
        return JSON.stringify([[...colValue], [...colDual], [...rowDual]]);
      },
      /** @param {string} columns @param {number} iterations @param {number} seconds */
      probe(columns, iterations, seconds) {
        const indices = JSON.parse(columns);
        const zeros = filled(indices.length, 0);
        basis ??= model.getBasis();
        model.changeColsBounds({ kind: "set", indices }, zeros, zeros);
        run(DUAL, iterations, seconds);
        const cost = model.getObjectiveValue();
        model.changeColsBounds(
          { kind: "set", indices },
          zeros,
          filled(zeros.length, highs.infinity),
        );
        model.setBasis(basis);
        return cost;
      },
      close: () => model.dispose(),
    };
  }

  /** The browser's side of solvers/highs/mip.py. @param {string} program */
  function integerProgram(program) {
    const [costs, starts, indices, limits, options] = JSON.parse(program);
    const [numCols, numRows] = [costs.length, limits.length];
    const model = highs.createModel({
      numCols,
      numRows,
      colCost: costs,
      colLower: filled(numCols, 0),
      colUpper: filled(numCols, 1),
      rowLower: filled(numRows, 0),
      rowUpper: limits,
      matrix: {
        format: "csr",
        numRows,
        numCols,
        starts,
        indices,
        values: filled(indices.length, 1),
      },
      integrality: new Int32Array(numCols).fill(highs.constants.variableType.integer),
    });
    try {
      model.options.set(options);
      model.run();
      return JSON.stringify([[...model.getSolution().colValue], model.info.get("mip_dual_bound")]);
    } finally {
      model.dispose();
    }
  }
  return { packingLP, integerProgram };
}
