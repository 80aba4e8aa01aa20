openapi: 3.0.3
info:
  title: Hullsampler
  version: "1"
  description: >-
    Exact random samples from any one-dimensional density. Name a catalog distribution or send a formula; the service
    finds the support, the mass and a proved envelope itself, or refuses with the reason. Later releases may add fields,
    error codes, kinds of hull piece and trace outcomes, so ignore what you do not know.
tags:
  - {name: Samples, description: Draws from a distribution or a formula.}
  - {name: Catalog, description: The named distributions.}
paths:
  /samples:
    post:
      tags: [Samples]
      operationId: drawSamples
      summary: Draw from one target
      description: >-
        Up to n = 100,000 an error always comes as an error status. A longer answer streams, and an error after its
        first byte breaks the connection. The same request and seed give the same draws in every format, within one
        release and on one CPU architecture.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SampleRequest"}
            examples:
              truncatedGamma:
                summary: A truncated gamma from the catalog
                value: {distribution: gamma, parameters: {shape: 4, rate: 5}, bounds: {lower: 0.8, upper: 3}, "n": 10}
              nakagamiByPars:
                summary: Martino's Nakagami, by formula and PARS
                value:
                  density: x^(2*m-1) * exp(-m/omega * x^2)
                  parameters: {m: 1.2, omega: 2}
                  bounds: {lower: 0}
                  "n": 50000
                  sampler: PARS
                  options: {delta: 0.8, initialPoints: [0.5, 1, 2]}
                  seed: 7
                  include: [fit]
              hiddenSpike:
                summary: A mixture with a spike of width 1e-7
                value: {density: "0.99*dnorm(x) + 0.01*dnorm(x, 1.2345, 1e-7)", "n": 100000, include: [histogram, fit]}
              posterior:
                summary: A logistic posterior over data
                value:
                  logDensity: sum(y*z*x - log1p(exp(z*x))) - x^2/200
                  parameters: {"y": [1, 0, 1, 1, 0], z: [0.8, -1.1, 0.3, -0.2, 0.4]}
                  "n": 10
              plainRejection:
                summary: Plain rejection, with the least ceiling
                value:
                  density: sin(pi*x)^2
                  bounds: {lower: 0, upper: 1}
                  sampler: REJECTION
                  options: {proposal: {distribution: beta, parameters: {alpha: 2, beta: 2}}, proposals: 100}
              markovChain:
                summary: ARMS, with its hull and trace
                value: {logDensity: -x^4 + 5*x^2, sampler: ARMS, options: {start: 1, burnIn: 10}, "n": 10, include: [samples, hull, trace]}
      responses:
        "200":
          description: The draws. Formats other than JSON hold the draws alone, and carry the headers.
          headers:
            Sampler: {description: The method that ran., schema: {type: string}}
            Seed: {description: The seed that was used., schema: {type: integer, format: int64}}
            Guarantee: {description: As in the diagnostics., schema: {type: string}}
            Sampler-Warning: {description: One header for each warning., schema: {type: string}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SampleResponse"}
            text/csv:
              schema: {type: string, description: "One column, x."}
            application/octet-stream:
              schema: {type: string, format: binary, description: Little-endian float64 values.}
            application/x-npy:
              schema: {type: string, format: binary, description: A NumPy file of float64 values.}
        "400": {$ref: "#/components/responses/Invalid"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Refused"}
        "503": {$ref: "#/components/responses/Busy"}
  /samples/batch:
    post:
      tags: [Samples]
      operationId: drawBatch
      summary: Draw from one formula under many parameter sets
      description: Each set has its own substream and its own deadline. A set that cannot be sampled spoils no other.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BatchRequest"}
            examples:
              probit:
                summary: The latent variables of a probit model
                value:
                  distribution: normal
                  sets:
                    - {parameters: {mean: 0.4}, bounds: {lower: 0}}
                    - {parameters: {mean: 2.5}, bounds: {upper: 0}}
              poissonConditionals:
                summary: Log rates of Poisson counts under a normal prior
                value:
                  logDensity: y*x - exp(x) - (x - mu)^2/2
                  parameters: {mu: 1}
                  sets: [{parameters: {"y": 0}}, {parameters: {"y": 4}}, {parameters: {"y": 17}}]
      responses:
        "200":
          description: One result for each set, in order.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/BatchResponse"}
        "400": {$ref: "#/components/responses/Invalid"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Busy"}
  /distributions:
    get:
      tags: [Catalog]
      operationId: listDistributions
      summary: List the catalog
      responses:
        "200":
          description: Every entry.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Distribution"}}
  /distributions/{name}:
    get:
      tags: [Catalog]
      operationId: getDistribution
      summary: Describe one distribution
      parameters:
        - {name: name, in: path, required: true, description: The entry's name., schema: {type: string}, example: gamma}
      responses:
        "200":
          description: The entry.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Distribution"}
        "404": {$ref: "#/components/responses/Invalid"}
components:
  responses:
    Invalid:
      description: "`invalid-request`, `invalid-expression` or `limit-exceeded`."
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    TooLarge:
      description: "`limit-exceeded`: the body is too long."
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Refused:
      description: >-
        `not-log-concave`, `not-integrable`, `no-mass`, `invalid-density`, `envelope-violated`, `unresolvable` or
        `deadline-exceeded`. A retry will not help.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Busy:
      description: "`busy`: the queue is full, or the job waited too long in it."
      headers:
        Retry-After: {description: Seconds to wait., schema: {type: integer}}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
  schemas:
    SampleRequest:
      type: object
      description: Give exactly one of `distribution`, `density` and `logDensity`.
      properties:
        distribution: {type: string, description: A name from GET /distributions.}
        density: {type: string, description: "A formula in x, such as `x^2*exp(-x^2/2)`. It need not be normalized."}
        logDensity: {type: string, description: A formula in x for the logarithm of the density.}
        parameters: {$ref: "#/components/schemas/Parameters"}
        bounds: {$ref: "#/components/schemas/Bounds"}
        "n": {type: integer, format: int64, minimum: 1, description: "The number of draws, up to 1e9. If absent, 1000; in a batch it is per set, and 1."}
        sampler: {$ref: "#/components/schemas/SamplerName"}
        options: {$ref: "#/components/schemas/Options"}
        seed: {type: integer, format: int64, description: "If absent, the service picks one below 2^53."}
        stream: {type: integer, format: int64, minimum: 0, description: "An independent sequence under the same seed. If absent, 0."}
        include:
          type: array
          nullable: true
          description: The parts wanted in a JSON answer. If absent, `samples` alone; a list without it leaves the draws out.
          items: {type: string, enum: [samples, histogram, hull, trace, fit]}
    BatchRequest:
      description: A request, and the sets to lay over it.
      allOf:
        - {$ref: "#/components/schemas/SampleRequest"}
        - type: object
          required: [sets]
          properties:
            sets: {type: array, description: "Up to 100,000 sets.", items: {$ref: "#/components/schemas/ParameterSet"}}
    ParameterSet:
      type: object
      description: Each part is laid over the request's own, key by key.
      properties:
        parameters: {$ref: "#/components/schemas/Parameters"}
        bounds: {$ref: "#/components/schemas/Bounds"}
        options: {$ref: "#/components/schemas/Options"}
    Parameters:
      type: object
      description: Names to numbers. For a formula, also names to arrays of numbers, for use inside `sum(...)`.
      additionalProperties: {$ref: "#/components/schemas/ParameterValue"}
    ParameterValue:
      description: A number, or an array of up to 1e6 numbers.
      oneOf:
        - {type: number, format: double}
        - {type: array, items: {type: number, format: double}}
    Bounds:
      type: object
      description: A range. In a request it truncates the target's own support.
      properties:
        lower: {type: number, format: double, nullable: true, description: Minus infinity if null or absent.}
        upper: {type: number, format: double, nullable: true, description: Infinity if null or absent.}
    SamplerName:
      type: string
      description: >-
        `AUTO`, the default, is the fastest method that gives independent, exact draws; an answer names the one that
        ran. `ARS` and `PARS` need a log-concave target. `CERTIFIED` takes any shape. `REJECTION` is plain rejection
        under a proposal. `ARMS` is a Markov chain.
      enum: [AUTO, ARS, PARS, CERTIFIED, REJECTION, ARMS]
    Options:
      type: object
      description: An option that the named sampler does not have is refused. `AUTO` has none.
      properties:
        initialPoints:
          type: array
          description: ARS, PARS, ARMS. The first nodes. If they do not give the envelope a usable area they are extended, with a warning.
          items: {type: number, format: double}
        initialPointCount: {type: integer, minimum: 2, description: "ARS, PARS, ARMS. So many first nodes, at the target's quantiles."}
        modeGuess: {type: number, format: double, description: "ARS, PARS. Where the search for the mass starts."}
        maxNodes: {type: integer, minimum: 2, description: "ARS, PARS, CERTIFIED, ARMS. Reaching it stops adaptation, not sampling. If absent, 100,000."}
        addNodes: {type: string, enum: [evaluated, rejected], description: "ARS. Which proposals become nodes. If absent, `evaluated`."}
        delta: {type: number, format: double, minimum: 0, maximum: 1, description: "PARS. A proposal becomes a node when density/envelope is at most this. If absent, 0.8."}
        proposal: {$ref: "#/components/schemas/Proposal"}
        ceiling: {type: number, format: double, description: "REJECTION. The factor on the proposal's density. If absent, the least valid one, to within 0.1%."}
        proposals: {type: integer, format: int64, minimum: 1, description: "REJECTION. In place of `n`: make so many tries, and return those accepted."}
        start: {type: number, format: double, description: "ARMS. The chain's state before its first step."}
        burnIn: {type: integer, format: int64, minimum: 0, description: "ARMS. Steps to discard first. If absent, 0 with `start` and 100 without."}
        thin: {type: integer, format: int64, minimum: 1, description: "ARMS. Steps for each draw. If absent, 1."}
    Proposal:
      type: object
      description: REJECTION. The catalog distribution that proposals come from.
      required: [distribution]
      properties:
        distribution: {type: string, description: A name from GET /distributions.}
        parameters: {$ref: "#/components/schemas/Parameters"}
    SampleResponse:
      type: object
      description: The draws, and the parts that `include` asks for.
      required: [sampler, seed, stream, "n", summary, diagnostics]
      properties:
        sampler: {$ref: "#/components/schemas/SamplerName"}
        seed: {type: integer, format: int64, description: Send it back to get the same draws.}
        stream: {type: integer, format: int64, description: The stream that was used.}
        "n": {type: integer, format: int64, description: The number of draws made.}
        samples: {type: array, description: The draws., items: {type: number, format: double}}
        summary: {$ref: "#/components/schemas/Summary"}
        diagnostics: {$ref: "#/components/schemas/Diagnostics"}
        histogram: {$ref: "#/components/schemas/Histogram"}
        hull: {$ref: "#/components/schemas/Hull"}
        trace: {$ref: "#/components/schemas/Trace"}
        fit: {$ref: "#/components/schemas/Fit"}
    BatchResponse:
      type: object
      description: The results of a batch.
      required: [seed, stream, results]
      properties:
        seed: {type: integer, format: int64, description: Send it back to get the same draws.}
        stream: {type: integer, format: int64, description: The stream that was used.}
        results: {type: array, description: In the order of the sets., items: {$ref: "#/components/schemas/BatchResult"}}
    BatchResult:
      type: object
      description: One set's draws, or `error` alone.
      properties:
        sampler: {$ref: "#/components/schemas/SamplerName"}
        "n": {type: integer, format: int64, description: The number of draws made.}
        samples: {type: array, description: The draws., items: {type: number, format: double}}
        summary: {$ref: "#/components/schemas/Summary"}
        diagnostics: {$ref: "#/components/schemas/Diagnostics"}
        histogram: {$ref: "#/components/schemas/Histogram"}
        hull: {$ref: "#/components/schemas/Hull"}
        trace: {$ref: "#/components/schemas/Trace"}
        fit: {$ref: "#/components/schemas/Fit"}
        error: {$ref: "#/components/schemas/Problem"}
    Summary:
      type: object
      description: Of all the draws. Each figure is null if there are none.
      properties:
        mean: {type: number, format: double, nullable: true, description: Their mean.}
        sd: {type: number, format: double, nullable: true, description: Their standard deviation; null for one draw.}
        min: {type: number, format: double, nullable: true, description: The least.}
        max: {type: number, format: double, nullable: true, description: The greatest.}
    Diagnostics:
      type: object
      description: >-
        The true counts of the run. `support` gives the outermost ends, whatever gaps lie between.
        `logNormalizingConstant` brackets the log of the density's integral over the bounds; ARMS and REJECTION leave it out.
      required: [guarantee, support, proposals, acceptanceRate, densityEvaluations, intervalEvaluations, nodes, elapsedMillis, warnings]
      properties:
        guarantee:
          type: string
          enum: [proved, checked, markov-chain]
          description: >-
            `proved`: the envelope is known to cover the density. `checked`: it held at every point evaluated, but no
            proof was found. `markov-chain`: the draws are dependent.
        support: {$ref: "#/components/schemas/Bounds"}
        proposals: {type: integer, format: int64, description: Points drawn from under the envelope.}
        acceptanceRate: {type: number, format: double, description: The share of them that passed the rejection test.}
        densityEvaluations: {type: integer, format: int64, description: "Evaluations at a point, set-up included."}
        intervalEvaluations: {type: integer, format: int64, description: "Evaluations over an interval, for proofs."}
        nodes: {type: integer, description: The nodes of the final hull.}
        logNormalizingConstant: {$ref: "#/components/schemas/Bounds"}
        ceiling: {type: number, format: double, nullable: true, description: REJECTION. The ceiling used; null if only its logarithm fits a double.}
        logCeiling: {type: number, format: double, description: REJECTION. The logarithm of the ceiling.}
        metropolisAcceptanceRate: {type: number, format: double, description: ARMS. The share of steps in which the chain moved.}
        lag1Autocorrelation: {type: number, format: double, nullable: true, description: ARMS. Of the draws returned; null if they are all equal.}
        effectiveSampleSize: {type: number, format: double, description: ARMS. For the mean; at most n.}
        elapsedMillis: {type: number, format: double, description: "Set-up and drawing, without the quadrature behind `fit` and `histogram`."}
        warnings: {type: array, description: What a careful user should know., items: {type: string}}
    Histogram:
      type: object
      description: The draws in equal bins, with the target for comparison.
      properties:
        edges: {type: array, description: One more than there are bins., items: {type: number, format: double}}
        density: {type: array, description: "Each bin's share of all draws, over its width.", items: {type: number, format: double, nullable: true}}
        below: {type: integer, format: int64, description: Draws below the first edge.}
        above: {type: integer, format: int64, description: Draws above the last edge.}
        target: {$ref: "#/components/schemas/TargetCurve"}
    TargetCurve:
      type: object
      description: The target between the edges, at points that include its spikes.
      properties:
        x: {type: array, description: "The points, in order.", items: {type: number, format: double}}
        "y": {type: array, description: The normalized density., items: {type: number, format: double}}
        logDensity: {type: array, description: "The log density as given, on the hull's scale; null where it is infinite.", items: {type: number, format: double, nullable: true}}
        logNormalizingConstant: {type: number, format: double, description: "What normalizes it, by quadrature."}
    Hull:
      type: object
      description: An envelope above the density as given, and a squeeze below it. Where either has no piece it is zero.
      properties:
        nodes: {type: array, description: "The nodes, in order.", items: {type: number, format: double}}
        envelope: {type: array, description: "Its pieces, in order.", items: {$ref: "#/components/schemas/Piece"}}
        squeeze: {type: array, description: "Its pieces, in order.", items: {$ref: "#/components/schemas/Piece"}}
    Piece:
      type: object
      description: A piece of an envelope or a squeeze, on the log scale.
      required: [kind]
      properties:
        kind:
          type: string
          description: >-
            `exponential`: logHeight + slope (x - origin). `power`: logHeight + exponent log((x - pole)/(origin - pole)).
            `curve`: the points `x` and `logHeights`. Expect new kinds.
        lower: {type: number, format: double, nullable: true, description: The left end; null if infinite.}
        upper: {type: number, format: double, nullable: true, description: The right end; null if infinite.}
        origin: {type: number, format: double, description: "`exponential`, `power`. The point that the piece is measured from."}
        logHeight: {type: number, format: double, description: "`exponential`, `power`. The log height at the origin."}
        slope: {type: number, format: double, description: "`exponential`. The slope of the log height."}
        exponent: {type: number, format: double, description: "`power`. The power of the distance from the pole."}
        pole: {type: number, format: double, description: "`power`. The point that distance is measured from."}
        x: {type: array, description: "`curve`. The points.", items: {type: number, format: double}}
        logHeights: {type: array, description: "`curve`. The log height at each; null where it is infinite.", items: {type: number, format: double, nullable: true}}
    Trace:
      type: object
      description: The start of the run, step by step, and its progress to the end. Asking for it does not change the draws.
      properties:
        initialHull: {$ref: "#/components/schemas/Hull"}
        steps: {type: array, description: Up to 200 first proposals., items: {$ref: "#/components/schemas/Step"}}
        progress: {type: array, description: The counts at growing intervals., items: {$ref: "#/components/schemas/Progress"}}
    Step:
      type: object
      description: One proposal.
      properties:
        x: {type: number, format: double, nullable: true, description: The proposal; null if it lay past the largest double.}
        logHeight: {type: number, format: double, nullable: true, description: The log of the uniform height drawn under the envelope.}
        outcome:
          type: string
          description: >-
            `squeezed` (accepted without an evaluation), `accepted` (after one), `rejected`, or in ARMS `stayed` (turned
            down by the Metropolis step).
        draw: {type: number, format: double, nullable: true, description: "The draw that the step gave, if any."}
        becameNode: {type: boolean, description: Whether x itself became a node.}
        change: {$ref: "#/components/schemas/Change"}
    Change:
      type: object
      description: What replaced the hull between two points. Absent if the step changed nothing.
      properties:
        lower: {type: number, format: double, nullable: true, description: The left end; null if infinite.}
        upper: {type: number, format: double, nullable: true, description: The right end; null if infinite.}
        nodes: {type: array, description: The new nodes., items: {type: number, format: double}}
        envelope: {type: array, description: The new pieces., items: {$ref: "#/components/schemas/Piece"}}
        squeeze: {type: array, description: The new pieces., items: {$ref: "#/components/schemas/Piece"}}
    Progress:
      type: object
      description: The counts at one moment.
      properties:
        proposals: {type: integer, format: int64, description: Proposals so far.}
        acceptanceRate: {type: number, format: double, description: The share accepted so far.}
        nodes: {type: integer, description: Nodes so far.}
    Fit:
      type: object
      description: A Kolmogorov-Smirnov test of the draws against the target's CDF by quadrature.
      properties:
        draws: {type: integer, description: How many were tested; at most the first 1e6.}
        statistic: {type: number, format: double, nullable: true, description: The largest distance between the two CDFs.}
        pValue: {type: number, format: double, description: Absent for a Markov chain.}
        logNormalizingConstant: {type: number, format: double, description: The log of the integral by that quadrature.}
    Problem:
      type: object
      description: An error, by RFC 9457.
      required: [status, code, detail]
      properties:
        type: {type: string, description: "Always `about:blank`; `code` tells errors apart."}
        title: {type: string, description: The status in words.}
        status: {type: integer, description: The HTTP status.}
        code: {type: string, description: "A stable name for the kind of error, such as `not-log-concave`."}
        detail: {type: string, description: "The cause with its numbers and, where there is one, the way out."}
        field: {type: string, description: "The field at fault, such as `parameters.sd`."}
        position: {type: integer, description: "The offset of the fault in a formula, from 0, in UTF-16 units."}
    Distribution:
      type: object
      description: An entry of the catalog.
      properties:
        name: {type: string, description: What to send as `distribution`.}
        aliases: {type: array, description: Other names that mean the same., items: {type: string}}
        parameters: {type: array, description: Its parameters., items: {$ref: "#/components/schemas/DistributionParameter"}}
        constraints: {type: array, description: Rules that tie parameters together., items: {type: string}}
        support: {type: string, description: Where the density is positive.}
        formula: {type: string, description: The density.}
        logConcave: {type: string, description: "When it is log-concave, so that ARS and PARS take it."}
        discrete: {type: boolean, description: Whether it is a law on the integers.}
        otherParameterizations: {type: array, description: Other sets of parameters that it takes., items: {$ref: "#/components/schemas/Parameterization"}}
    Parameterization:
      type: object
      description: Another set of parameters for a catalog entry. The names that a request gives decide which is meant.
      properties:
        origin: {type: string, description: The library whose parameters these are.}
        discrete: {type: boolean, description: Whether it is a law on the integers.}
        parameters: {type: array, description: Its parameters., items: {$ref: "#/components/schemas/DistributionParameter"}}
        constraints: {type: array, description: Rules that tie parameters together., items: {type: string}}
        support: {type: string, description: Where the density is positive.}
        formula: {type: string, description: The density.}
        logConcave: {type: string, description: "When it is log-concave, so that ARS and PARS take it."}
    DistributionParameter:
      type: object
      description: A parameter of a catalog entry.
      properties:
        name: {type: string, description: What to send under `parameters`.}
        required: {type: boolean, description: Whether it must be given.}
        default: {type: number, format: double, description: Its value if it is not given.}
        constraint: {type: string, description: The values that it may take.}
        aliases: {type: array, description: Other names that mean the same., items: {type: string}}
