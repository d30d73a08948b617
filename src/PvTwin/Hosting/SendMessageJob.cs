using Quartz;
using Wolverine.Runtime;

namespace PvTwin.Hosting;

/// <summary>Sends the message of the scheduled job whose name it runs under.</summary>
/// <remarks>Quartz stores this class's full name, so that must not change.</remarks>
public sealed class SendMessageJob(IWolverineRuntime runtime) : IJob
{
    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        var job = Features.Jobs.FirstOrDefault(known => known.Name == context.JobDetail.Key.Name);
        if (job is null)
        {
            // Another version of PvTwin stored this trigger.
            return ValueTask.CompletedTask;
        }

        return new MessageBus(runtime).SendAsync(job.Message);
    }
}
