using PvTwin.Alerts;
using PvTwin.Influx;
using PvTwin.Outlooks;
using Quartz;
using Wolverine.Runtime;

namespace PvTwin.Hosting;

/// <summary>What happens by the clock. Quartz is clustered, so one node fires each trigger, and a job only sends a message.</summary>
internal static class Scheduling
{
    /// <summary>The names are stored. A stored trigger is kept, so a new time needs a new name.</summary>
    public static IReadOnlyDictionary<string, (string UtcCron, object Message)> Jobs { get; } =
        new Dictionary<string, (string, object)>
        {
            // After midnight in Germany all year, and no change of the clocks skips or repeats it.
            ["nightly-run"] = ("0 30 1 * * ?", new NightlyRun()),
            ["overdue-reviews"] = ("30 * * * * ?", new ReviewOverdue()),

            // The nightly run is over, and the German working day has not begun.
            ["send-digests"] = ("0 0 5 * * ?", new SendAllDigests()),

            // Two minutes after each quarter-hour, when its points have arrived.
            ["pull-sources"] = ("0 2/15 * * * ?", new PullAllSources()),
        };

    public static void AddScheduling(this IServiceCollection services, ServiceSettings settings)
    {
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(scheduler =>
                (scheduler.InstanceName, scheduler.GenerateInstanceId, scheduler.IdleWaitTime) = (
                    "pvtwin",
                    true,
                    settings.SchedulerPollTime
                )
            );
            quartz.UsePersistentStore(store =>
                store
                    .UsePostgres(settings.ConnectionString)
                    .UseClustering()
                    .ProvisionSchema()
                    .ConfigureStore(options => options.MisfireHandlerFrequency = settings.SchedulerPollTime)
            );
            foreach (var (name, (utcCron, _)) in Jobs)
            {
                quartz.ScheduleJob<SendMessageJob>(
                    trigger =>
                        trigger
                            .WithIdentity(name)
                            .WithCronSchedule(utcCron, cron =>
                                cron.InTimeZone(TimeZoneInfo.Utc)
                                    .WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed)
                            ),
                    job => job.WithIdentity(name).RequestRecovery()
                );
            }
        });

        // Replacing the stored trigger at start-up would forget a run that was missed while the service was down.
        services.Configure<QuartzOptions>(options => options.Scheduling.IgnoreDuplicates = true);
        services.AddQuartzHostedService(hosted => hosted.WaitForJobsToComplete = true);
    }
}

/// <summary>Quartz stores this class's full name, so it must not change.</summary>
public sealed class SendMessageJob(IWolverineRuntime runtime) : IJob
{
    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        Scheduling.Jobs.TryGetValue(context.JobDetail.Key.Name, out var job)
            ? new MessageBus(runtime).SendAsync(job.Message)
            : ValueTask.CompletedTask;
}
