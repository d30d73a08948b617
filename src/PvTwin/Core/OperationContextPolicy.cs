using JasperFx;
using JasperFx.CodeGeneration;
using Wolverine.Attributes;
using Wolverine.Configuration;
using Wolverine.Runtime.Handlers;

namespace PvTwin.Core;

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
