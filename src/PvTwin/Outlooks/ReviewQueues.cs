using Wolverine;
using Wolverine.Postgresql;
using Wolverine.Transports;

namespace PvTwin.Outlooks;

/// <summary>
/// The reviews that writes ask for have a queue of their own, so that they do not wait behind a sweep.
/// </summary>
internal static class ReviewQueues
{
    /// <summary>
    /// The one queue that all nodes share. Every other message is handled by the node that sent it, while it lives.
    /// </summary>
    public const string Sweep = "sweep";

    private const string AfterWrites = "reviews";

    // A node takes only a few seconds' work at a time, and leaves the rest to the others.
    private const int FetchedPerCore = 8;
    private const int PauseAbovePerCore = 80;
    private const int ResumeBelowPerCore = 60;

    public static void AddTo(WolverineOptions wolverine)
    {
        var cores = Environment.ProcessorCount;

        wolverine.Publish(rule => rule.Message<ReviewSystem>().Message<ReviewWhenQuiet>().ToLocalQueue(AfterWrites));
        wolverine.LocalQueue(AfterWrites).MaximumParallelMessages(Math.Max(1, cores / 2));

        wolverine
            .ListenToPostgresqlQueue(Sweep)
            .Named(Sweep)
            .MaximumMessagesToReceive(FetchedPerCore * cores)
            .UseDurableInbox(new BufferingLimits(PauseAbovePerCore * cores, ResumeBelowPerCore * cores))
            .MaximumParallelMessages(cores);
    }
}
