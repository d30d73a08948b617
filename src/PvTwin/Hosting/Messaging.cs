using PvTwin.Alerts;
using PvTwin.Influx;
using PvTwin.Outlooks;
using PvTwin.Research;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Postgresql;
using Wolverine.Transports;

namespace PvTwin.Hosting;

/// <summary>Messages are stored in the transaction that causes them, so none is lost when the process dies.</summary>
internal static class Messaging
{
    /// <summary>The one queue that all nodes share. Every other message is handled by the node that sent it, while that node lives.</summary>
    public const string SweepQueue = "sweep";
    public const string SweepTable = $"wolverine_queue_{SweepQueue}";

    public static void AddMessaging(this IHostBuilder host, ServiceSettings settings) =>
        host.UseWolverine(
            wolverine =>
            {
                wolverine.ServiceName = "pvtwin";
                wolverine.ApplicationAssembly = typeof(Messaging).Assembly;
                GeneratedCode.Configure(wolverine);
                wolverine.Durability.Mode = settings.IsOnlyNode ? DurabilityMode.Solo : DurabilityMode.Balanced;
                wolverine.Durability.ScheduledJobFirstExecution = wolverine.Durability.ScheduledJobPollingTime =
                    settings.QuietTime / 2;
                wolverine.Policies.AutoApplyTransactions();
                wolverine.Policies.UseDurableLocalQueues();

                // A write's review does not wait behind a sweep.
                wolverine.Publish(rule =>
                    rule.Message<ReviewSystem>().Message<ReviewWhenQuiet>().ToLocalQueue("reviews")
                );
                wolverine.LocalQueue("reviews").MaximumParallelMessages(Math.Max(1, Environment.ProcessorCount / 2));

                // A node takes only a few seconds' work at a time, and leaves the rest to the others.
                var cores = Environment.ProcessorCount;
                wolverine
                    .ListenToPostgresqlQueue(SweepQueue)
                    .Named(SweepQueue)
                    .MaximumMessagesToReceive(8 * cores)
                    .UseDurableInbox(new BufferingLimits(80 * cores, 60 * cores))
                    .MaximumParallelMessages(cores);

                // A slow receiver holds up no review.
                wolverine.PublishMessage<Deliver>().ToLocalQueue("deliveries").MaximumParallelMessages(8);
                wolverine.PublishMessage<PullSource>().ToLocalQueue("pulls").MaximumParallelMessages(2);

                // One at a time: two digests for one account would repeat each other, and studies leave the other cores to requests and reviews.
                wolverine.PublishMessage<SendDigest>().ToLocalQueue("digests").Sequential();
                wolverine.PublishMessage<RunStudy>().ToLocalQueue("studies").Sequential();

                wolverine
                    .OnException(Problems.IsOutage, "The database is not answering")
                    .ScheduleRetryIndefinitely(
                        TimeSpan.FromSeconds(1),
                        TimeSpan.FromSeconds(5),
                        TimeSpan.FromSeconds(30)
                    );
            },
            ExtensionDiscovery.ManualOnly
        );
}
