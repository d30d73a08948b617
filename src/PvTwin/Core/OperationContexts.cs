using JasperFx;
using JasperFx.CodeGeneration;
using JasperFx.CodeGeneration.Frames;
using Marten;
using Wolverine;
using Wolverine.Attributes;
using Wolverine.Configuration;
using Wolverine.Marten;
using Wolverine.Runtime.Handlers;

namespace PvTwin.Core;

/// <summary>Makes the <see cref="OperationContext"/> of a route, a handler or a page.</summary>
public sealed class OperationContexts(IServiceProvider services)
{
    /// <summary>For a session that the caller commits, or that only reads.</summary>
    public OperationContext For(IDocumentSession session, IMessageBus bus, CancellationToken cancellation) =>
        new(session, bus, services, cancellation);

    /// <summary>The step of Wolverine's generated code that calls <see cref="For"/>.</summary>
    internal static MethodCall GeneratedCall() => new(typeof(OperationContexts), nameof(For));

    /// <summary>Runs an operation, and then stores its writes and its messages in one transaction.</summary>
    internal async Task<T> CommitAsync<T>(Func<OperationContext, Task<T>> operation, CancellationToken cancellation)
    {
        await using var scope = services.CreateAsyncScope();
        await using var session = services.GetRequiredService<IDocumentStore>().LightweightSession();
        var outbox = scope.ServiceProvider.GetRequiredService<IMartenOutbox>();
        outbox.Enroll(session);

        var result = await operation(For(session, outbox, cancellation));
        await session.SaveChangesAsync(CancellationToken.None);
        return result;
    }
}

/// <summary>Gives a context and a transaction to each message handler that takes an operation context.</summary>
internal sealed class OperationContextPolicy : IHandlerPolicy
{
    public void Apply(IReadOnlyList<HandlerChain> chains, GenerationRules rules, IServiceContainer container)
    {
        foreach (var chain in chains.Where(TakesContext))
        {
            chain.Middleware.Add(OperationContexts.GeneratedCall());
            new TransactionalAttribute().Modify(chain, rules, container);
        }
    }

    private static bool TakesContext(HandlerChain chain) =>
        chain
            .Handlers.SelectMany(handler => handler.Method.GetParameters())
            .Any(parameter => parameter.ParameterType == typeof(OperationContext));
}
