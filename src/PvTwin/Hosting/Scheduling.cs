using PvTwin.Core;
using Quartz;
using Wolverine.Runtime;

namespace PvTwin.Hosting;

/// <summary>Sets up Quartz. It is clustered, so one node fires each trigger, and a job only sends a message.</summary>
internal static class Scheduling
{
    public static void AddScheduling(this IServiceCollection services, ServiceSettings settings)
    {
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(scheduler =>
            {
                scheduler.InstanceName = "pvtwin";
                scheduler.GenerateInstanceId = true;
                scheduler.IdleWaitTime = settings.SchedulerPollTime;
            });
            quartz.UsePersistentStore(store =>
                store
                    .UsePostgres(settings.ConnectionString)
                    .UseClustering()
                    .ProvisionSchema()
                    .ConfigureStore(options => options.MisfireHandlerFrequency = settings.SchedulerPollTime)
            );
            foreach (var (name, utcCron, _) in Features.Jobs)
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
    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        var job = Features.Jobs.FirstOrDefault(known => known.Name == context.JobDetail.Key.Name);
        return job is null ? ValueTask.CompletedTask : new MessageBus(runtime).SendAsync(job.Message);
    }
}
