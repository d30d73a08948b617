using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

// In this process and on the first core, so that the collector gets no help from a second one.
var job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithAffinity(1)
    .WithWarmupCount(4)
    .WithIterationCount(8);
var summaries = BenchmarkSwitcher
    .FromAssembly(typeof(Program).Assembly)
    .Run(args, DefaultConfig.Instance.AddJob(job.AsDefault()));
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    ? 1
    : 0;
