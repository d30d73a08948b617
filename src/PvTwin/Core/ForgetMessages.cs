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
        Guid[] IdsOfThoseAboutSubjects(IEnumerable<Envelope> envelopes) =>
            [.. envelopes.Where(envelope => IsAbout(subjects, envelope, runtime)).Select(envelope => envelope.Id)];

        // To Wolverine, an empty list of ids means all messages.
        var incoming = await runtime.Storage.Admin.AllIncomingAsync();
        var delayedIds = IdsOfThoseAboutSubjects(
            incoming.Where(envelope => envelope.Status == EnvelopeStatus.Scheduled)
        );
        if (delayedIds.Length > 0)
        {
            await runtime.Storage.ScheduledMessages.CancelAsync(
                new ScheduledMessageQuery { MessageIds = delayedIds },
                cancellation
            );
        }

        var deadIds = IdsOfThoseAboutSubjects(await AllDeadLettersAsync(runtime.Storage.DeadLetters, cancellation));
        if (deadIds.Length > 0)
        {
            await runtime.Storage.DeadLetters.DiscardAsync(
                new DeadLetterEnvelopeQuery { MessageIds = deadIds },
                cancellation
            );
        }
    }

    private static bool IsAbout(HashSet<Guid> subjects, Envelope envelope, IWolverineRuntime runtime)
    {
        if (!TypesByName.TryGetValue(envelope.MessageType ?? "", out var type))
        {
            return false;
        }

        var message = (ISubjectMessage)runtime.Options.DefaultSerializer.ReadFromData(type, envelope);
        return subjects.Contains(message.SubjectId);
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
