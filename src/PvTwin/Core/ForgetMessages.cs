using System.Text.Json;
using Wolverine;
using Wolverine.Attributes;
using Wolverine.Persistence.Durability;
using Wolverine.Persistence.Durability.DeadLetterManagement;
using Wolverine.Persistence.Durability.ScheduledMessageManagement;
using Wolverine.Runtime;
using Wolverine.Util;

namespace PvTwin.Core;

/// <summary>
/// A message about one thing that can be erased. It holds nothing personal but that thing's id, and its handler does
/// nothing if the thing is gone.
/// </summary>
internal interface ISubjectMessage
{
    Guid SubjectId { get; }
}

/// <summary>
/// Removes the delayed messages and the dead letters about erased things. Messages that are due are handled as usual,
/// and like this one they are deleted after <see cref="ServiceSettings.HandledMessageTime"/>.
/// </summary>
[MessageIdentity("forgetMessages")]
public sealed record ForgetMessages(IReadOnlyList<Guid> SubjectIds);

public static class ForgetMessagesHandler
{
    private const int DeadLettersPerPage = 500;

    private static readonly Dictionary<string, Type> TypesByName = typeof(ISubjectMessage)
        .Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(ISubjectMessage)))
        .ToDictionary(type => type.ToMessageTypeName());

    public static async Task Handle(ForgetMessages order, IWolverineRuntime runtime, CancellationToken cancellation)
    {
        var subjects = order.SubjectIds.ToHashSet();
        await CancelDelayedAsync(subjects, runtime, cancellation);
        await DiscardDeadLettersAsync(subjects, runtime, cancellation);
    }

    private static async Task CancelDelayedAsync(
        HashSet<Guid> subjects,
        IWolverineRuntime runtime,
        CancellationToken cancellation
    )
    {
        var incoming = await runtime.Storage.Admin.AllIncomingAsync();
        var delayed = incoming.Where(envelope => envelope.Status == EnvelopeStatus.Scheduled);
        var ids = IdsOfThoseAbout(subjects, delayed, runtime);

        // To Wolverine, an empty list of ids means all messages.
        if (ids.Length > 0)
        {
            var query = new ScheduledMessageQuery { MessageIds = ids };
            await runtime.Storage.ScheduledMessages.CancelAsync(query, cancellation);
        }
    }

    private static async Task DiscardDeadLettersAsync(
        HashSet<Guid> subjects,
        IWolverineRuntime runtime,
        CancellationToken cancellation
    )
    {
        var deadLetters = runtime.Storage.DeadLetters;
        var ids = IdsOfThoseAbout(subjects, await AllDeadLettersAsync(deadLetters, cancellation), runtime);
        if (ids.Length > 0)
        {
            await deadLetters.DiscardAsync(new DeadLetterEnvelopeQuery { MessageIds = ids }, cancellation);
        }
    }

    private static Guid[] IdsOfThoseAbout(
        HashSet<Guid> subjects,
        IEnumerable<Envelope> envelopes,
        IWolverineRuntime runtime
    )
    {
        var matching = envelopes.Where(envelope => SubjectOf(envelope, runtime) is { } id && subjects.Contains(id));
        return [.. matching.Select(envelope => envelope.Id)];
    }

    /// <returns>Null for a message that is about no one thing.</returns>
    private static Guid? SubjectOf(Envelope envelope, IWolverineRuntime runtime)
    {
        if (!TypesByName.TryGetValue(envelope.MessageType ?? "", out var type))
        {
            return null;
        }

        try
        {
            var message = (ISubjectMessage)runtime.Options.DefaultSerializer.ReadFromData(type, envelope);
            return message.SubjectId;
        }
        catch (JsonException)
        {
            // A letter may be dead because it cannot be read. It must not keep the others from being removed.
            return null;
        }
    }

    private static async Task<List<Envelope>> AllDeadLettersAsync(IDeadLetters letters, CancellationToken cancellation)
    {
        List<Envelope> all = [];
        for (var pageNumber = 1; ; pageNumber++)
        {
            var query = new DeadLetterEnvelopeQuery { PageNumber = pageNumber, PageSize = DeadLettersPerPage };
            var page = await letters.QueryAsync(query, cancellation);
            all.AddRange(page.Envelopes.Select(letter => letter.Envelope));
            if (page.Envelopes.Count < DeadLettersPerPage)
            {
                return all;
            }
        }
    }
}
