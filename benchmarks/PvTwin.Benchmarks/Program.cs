using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

const int FirstCoreOnly = 0b1;

// The benchmarks run in this process and on one core, so that the garbage collector gets no help from a second one.
var job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithAffinity(FirstCoreOnly)
    .WithWarmupCount(4)
    .WithIterationCount(8);
var config = DefaultConfig.Instance.AddJob(job.AsDefault());

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config).ToList();
var isInvalid = summaries.Exists(summary => summary.HasCriticalValidationErrors);
var hasFailed = summaries.SelectMany(summary => summary.Reports).Any(report => !report.Success);
return isInvalid || hasFailed ? 1 : 0;
