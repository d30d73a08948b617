using System.Reflection;
using JasperFx;
using JasperFx.CodeGeneration.Frames;
using JasperFx.CodeGeneration.Model;
using Wolverine.Http;
using Wolverine.Http.CodeGen;

namespace PvTwin.Core.Http;

/// <summary>An endpoint parameter that reads itself from the request, or refuses it.</summary>
public interface IRequestPart<TSelf>
    where TSelf : IRequestPart<TSelf>
{
    static abstract Task<TSelf> ReadAsync(HttpContext context);
}

/// <summary>
/// Has Wolverine fill each <see cref="IRequestPart{TSelf}"/>, in the order of the parameters. Its own binding passes
/// over
/// unknown query parameters and describes bad JSON in .NET's terms.
/// </summary>
public sealed class RequestBinding : IParameterStrategy
{
    public static Task<T> ReadAsync<T>(HttpContext context)
        where T : IRequestPart<T> => T.ReadAsync(context);

    public bool TryMatch(HttpChain chain, IServiceContainer container, ParameterInfo parameter, out Variable? variable)
    {
        variable = null;
        var type = parameter.ParameterType;
        if (type == typeof(OperationContext))
        {
            // It takes the session, so Wolverine commits after the endpoint.
            var makeContext = OperationContexts.GeneratedCall();
            chain.Middleware.Add(makeContext);
            variable = makeContext.ReturnVariable!;
            return true;
        }

        if (
            !type.GetInterfaces()
                .Any(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IRequestPart<>))
        )
        {
            return false;
        }

        var read = new MethodCall(
            typeof(RequestBinding),
            typeof(RequestBinding).GetMethod(nameof(ReadAsync))!.MakeGenericMethod(type)
        );
        chain.Middleware.Add(read);
        variable = read.ReturnVariable!;
        variable.OverrideName(parameter.Name + "Part");
        return true;
    }

    /// <summary>
    /// The <c>T</c> of an endpoint's <c>Body&lt;T&gt;</c> or <c>Query&lt;T&gt;</c>; null if it has none.
    /// </summary>
    internal static Type? ContentOf(HttpChain chain, Type part) =>
        chain
            .Method.Method.GetParameters()
            .Select(parameter => parameter.ParameterType)
            .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == part)
            ?.GenericTypeArguments[0];
}
