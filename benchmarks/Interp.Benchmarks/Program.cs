using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Interp.Benchmarks;
using Interp.Benchmarks.PerFrame;
using Perfolizer.Horology;

// In process, so that nothing is built while measuring and the DOTNET_Enable* switches apply to every peer alike.
// With fewer warm-ups, the JIT has sometimes not reached its last tier when the measurement starts.
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(120)).WithWarmupCount(20).WithIterationCount(12);
IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddColumn(StatisticColumn.Median);

Summary[] summaries = [.. BenchmarkSwitcher.FromAssembly(typeof(RotationSlerp).Assembly).Run(args, config)];
foreach (Summary summary in summaries.Where(summary => summary.Reports.Any(report => report.BenchmarkCase.Descriptor.Type == typeof(RotationSlerp))))
{
    SpeedAndErrorChart.Write(summary);
}

SpeedTable.Write(summaries);

return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
